using Transforms.Generator.Planning;
using Transforms.Generator.Planning.Attitudes;

namespace Transforms.Generator.Printing.C;

/// <summary>
/// Makes the functions of <c>[Transform]</c> methods. C takes every angle as a sine and cosine, so overloads that
/// differ only there become one function. Other overloads are told apart by their source, or else by both frames.
/// </summary>
internal static class TransformFunctions
{
    public static IEnumerable<Section> Sections(IEnumerable<TransformDeclaration> transforms, TypeNames types) =>
        transforms
            .GroupBy(transform => types.Stem(transform.Host.Qualified))
            .Select(host => new Section(host.Key, [.. OfHost(host.Key, host)]));

    private static IEnumerable<Function> OfHost(string stem, IEnumerable<TransformDeclaration> transforms)
    {
        // Of two forms, the one that takes sines and cosines in C# too is the closer twin.
        IEnumerable<Function> functions = transforms
            .OrderBy(transform => transform.Name, StringComparer.Ordinal)
            .ThenBy(transform => transform.Binding!.Angles.Count(angle => angle.IsNumber))
            .Select(transform => Plan(stem, transform))
            .OfType<Function>();
        foreach (IGrouping<string, Function> overloads in functions.GroupBy(function => function.Origin.Shown))
        {
            List<Function> distinct = [.. overloads.GroupBy(Signature, (_, same) => same.First())];
            foreach (Function function in distinct)
            {
                yield return function with
                {
                    Name = function.Name + Suffix(function, distinct),
                };
            }
        }
    }

    private static Function? Plan(string stem, TransformDeclaration transform)
    {
        TransformBinding binding = transform.Binding!;
        string name = $"{stem}_{Ascii.Identifier(transform.Name)}";
        var origin = new Origin($"{TypeNames.PathOf(transform.Host.Qualified)}.{transform.Name}", transform.Id);
        if (binding.Form == KernelForm.Quaternion)
        {
            return new Function(name, AttitudeMembers.InConvention(binding.Route, transform.Name), origin)
            {
                IsKernel = true,
            };
        }

        if (KernelPlan.For(binding) is not { } kernel)
        {
            return null;
        }

        MemberPlan plan = MemberPlan.Of(kernel, transform.Name, MemberKind.Static);
        List<string> declared = [.. transform.Parameters.Select(parameter => parameter.Name)];
        List<(Port Port, AngleArgument Argument)> angles =
        [
            .. plan.Parameters.Skip(1).Zip(binding.Angles, ValueTuple.Create),
        ];
        IEnumerable<Port> asDeclared = angles
            .OrderBy(angle => declared.IndexOf(angle.Argument.Name))
            .Select(angle => angle.Port);
        IEnumerable<Port> givenAsSinCos = angles.Where(angle => angle.Argument.IsSinCos).Select(angle => angle.Port);

        return new Function(name, plan, origin)
        {
            IsKernel = true,
            Parameters = [plan.Parameters[0], .. asDeclared],
            WidenedAngles = kernel.Angles == kernel.Arithmetic ? [] : [.. givenAsSinCos],
        };
    }

    private static UserStruct SourceOf(Function function) => ((StructValue)function.Parameters[0].Quantity).Struct;

    // A quaternion is told apart by the attitude that it is made of.
    private static UserStruct TargetOf(Function function) =>
        (function.Plan.Result as StructValue)?.Struct ?? SourceOf(function);

    private static (string Source, string Target, string Angles) Signature(Function function) =>
        (
            SourceOf(function).Type.Id,
            TargetOf(function).Type.Id,
            string.Join(" ", function.Parameters.Select(port => port.Name))
        );

    private static string Suffix(Function function, List<Function> overloads)
    {
        if (overloads.Count == 1)
        {
            return "";
        }

        string source = SourceOf(function).Name;
        bool isSourceEnough = overloads.Count(other => SourceOf(other).Name == source) == 1;
        return Ascii.Identifier(isSourceEnough ? $"_{source}" : $"_{source}_{TargetOf(function).Name}");
    }
}
