using System.Text.Json;
using System.Text.Json.Serialization;
using Transforms;

namespace Plant
{
    /// <summary>A frame that follows from another assembly's internal one, and that a second generator sees.</summary>
    public static class Report
    {
        /// <summary>The phases in that frame at the angle 0, as JSON.</summary>
        public static string Json(Abc phases) =>
            JsonSerializer.Serialize(Grid.FromAbc(phases, 0), Context.Default.Grid);
    }

    [Park(typeof(Stator))]
    internal readonly partial record struct Grid(float D, float Q);

    [JsonSerializable(typeof(Grid))]
    internal sealed partial class Context : JsonSerializerContext;
}
