using System.Reflection;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Matrices;

/// <summary>Two matrices, and the transforms between them and between their frames.</summary>
internal sealed record MatrixRoute(RouteMatrices Way, TextbookMatrix From, TextbookMatrix To)
{
    public TextbookFrame Source => Way.Route.Source;

    public TextbookFrame Target => Way.Route.Target;

    /// <summary>Puts the frames and the source matrices into a library, so that they are read from metadata.</summary>
    public static Assembly Compile(RandomForest forest, List<MatrixRoute> routes, bool withVectors = false)
    {
        Assert.NotEmpty(routes);
        string[] declarations =
        [
            .. forest.Frames.Select(forest.Declaration),
            .. routes.Select(each => each.From.Declaration),
        ];
        var library = new Library(new Build(Build.Parse(declarations).WithAssemblyName("Library")).Output);
        IEnumerable<string> own = routes.Select(each =>
            each.To.Declaration
            + each.Way.Declaration("Go" + each.To.Name, each.From.Name, each.To.Name)
            + (withVectors ? each.Way.Declaration("Carry" + each.To.Name, each.Source.Name, each.Target.Name) : "")
        );
        return library.UsedBy(string.Join("\n", own), SeenAs.ReferenceAssembly).Load(library.Image);
    }

    public double[] OfMatrix(Assembly assembly, double[] entries) =>
        TextbookMatrix.EntriesOf(Call(assembly, "Go", entries));

    public double[] OfVector(Assembly assembly, double[] components) =>
        Structs.Read(Call(assembly, "Carry", components), Target.Components.Select(component => component.Name));

    private object Call(Assembly assembly, string prefix, double[] numbers)
    {
        MethodInfo transform = assembly.GetType(prefix + To.Name).GetMethod("Go");
        return Structs.Call(
            transform,
            [Structs.New(transform.GetParameters()[0].ParameterType, numbers), .. Way.AnglesFor(transform)]
        );
    }
}
