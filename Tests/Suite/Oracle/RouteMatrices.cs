using System.Reflection;

namespace Transforms.Tests.Oracle;

/// <summary>A route and the way back as plain matrices on the components, at random angles.</summary>
internal sealed class RouteMatrices
{
    private readonly Dictionary<string, double> _radians;

    public RouteMatrices(TextbookRoute route, Random random)
    {
        Route = route;
        _radians = route.Angles.ToDictionary(angle => angle.Key, _ => (double)(float)random.Within(4));
        Forth = ColumnsOf(route);
        Back = ColumnsOf(new TextbookRoute(route.Target, route.Source));
    }

    public TextbookRoute Route { get; }

    /// <summary>What each component gives alone.</summary>
    public double[][] Forth { get; }

    public double[][] Back { get; }

    /// <summary>The arguments that follow the source, in a call of the route's transform.</summary>
    public IEnumerable<object> AnglesFor(MethodInfo transform) =>
        Route.Angles.Zip(transform.GetParameters().Skip(1), (angle, parameter) =>
            angle.AttitudeType is null
                ? _radians[angle.Key]
                : Structs.Call(
                    parameter.ParameterType.GetMethod("FromWxyz"),
                    [.. QuaternionStep.QuaternionAt(_radians[angle.Key]).Cast<object>()]
                )
        );

    /// <summary>A transform of the route between two types.</summary>
    public string Declaration(string name, string source, string target) =>
        $"public static partial class {name} {{ [Transform] public static partial {target} Go({source} value{Route.Formals(Route.AngleType)}); }}";

    private double[][] ColumnsOf(TextbookRoute route)
    {
        IEnumerable<int> places = Enumerable.Range(0, route.Source.Components.Length);
        return
        [
            .. places.Select(unit =>
                Array.ConvertAll(Apply([.. places.Select(place => place == unit ? 1m : 0)]), entry => (double)entry)
            ),
        ];

        decimal[] Apply(decimal[] input) =>
            route.Apply(input, key => Exact.Of(_radians.GetValueOrDefault(key, 0.3))).Components;
    }
}
