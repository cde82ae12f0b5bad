using System.Numerics;
using System.Reflection;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Phasors;

public class RandomPhasorTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_constant_step_acts_on_both_parts_alike(int seed)
    {
        var random = new Random(seed);
        var forest = new RandomForest(random);
        forest.AddRoot("Complex", random.Pick("Phases", "LineToLine"));
        forest.AddRoot("Complex", "Cartesian");
        forest.AddRoot("Complex", TextbookMachine.Others[seed]);
        forest.Grow(size: 14, frame => !frame.RunTimeTurns.Any());
        List<RouteMatrices> routes =
        [
            .. from source in forest.Frames
            let target = random.Pick([.. forest.Frames.Where(source.HasRouteTo)])
            select new RouteMatrices(new TextbookRoute(source, target), random),
        ];
        Assembly assembly = Build
            .Of([
                .. forest.Frames.Select(forest.Declaration),
                .. routes.Select(
                    (each, index) => each.Declaration($"Route{index}", each.Route.Source.Name, each.Route.Target.Name)
                ),
            ])
            .Load();

        foreach ((int index, RouteMatrices each) in routes.Index())
        {
            Complex[] input = [.. each.Route.Source.Components.Select(_ => random.NextPhasor())];
            object source = Activator.CreateInstance(
                assembly.GetType(each.Route.Source.Name),
                [.. input.Cast<object>()]
            );
            object result = Structs.Call(assembly.GetType($"Route{index}").GetMethod("Go"), [source]);
            foreach ((int row, TextbookComponent component) in each.Route.Target.Components.Index())
            {
                Complex expected = input.Zip(each.Forth, (value, column) => value * column[row]).Aggregate(Complex.Add);
                Phasor.AssertNear(1e-14, (expected, (Complex)Structs.Member(result, component.Name)));
            }
        }
    }
}
