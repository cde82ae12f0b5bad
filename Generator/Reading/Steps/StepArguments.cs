using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static System.FormattableString;

namespace Transforms.Generator.Reading.Steps;

/// <summary>The arguments of one frame attribute. One that does not compile ends the reading in silence.</summary>
internal sealed class StepArguments(AttributeData attribute, TypeName owner)
{
    public string FrameName => owner.Simple;

    /// <summary>The constructor's arguments, with the items of an array in its place.</summary>
    public IReadOnlyList<TypedConstant> Positional { get; } = [.. attribute.ConstructorArguments.SelectMany(Items)];

    /// <summary>Whether two follow the parent in the source. Metadata does not tell a default from a written value.</summary>
    public bool HasTwoWritten =>
        attribute.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax { ArgumentList.Arguments.Count: 3 };

    /// <summary>The options that are set to something other than null.</summary>
    public IReadOnlyList<string> OptionNames =>
        [.. attribute.NamedArguments.Where(option => !option.Value.IsNull).Select(option => option.Key)];

    /// <summary>The scaling that follows the parent.</summary>
    public Scaling Scaling => (Scaling)Enum(Positional[1], count: 3);

    public TypedConstant? Option(string name)
    {
        foreach (KeyValuePair<string, TypedConstant> option in attribute.NamedArguments)
        {
            if (option.Key == name && !option.Value.IsNull)
            {
                return option.Value;
            }
        }

        return null;
    }

    public bool Flag(string name) => Scalar(name) is true;

    public int? Integer(string name) => Scalar(name) as int?;

    public string? Text(string name) => Scalar(name) as string;

    /// <summary>An option that lists multiples of an angle.</summary>
    public IReadOnlyList<int>? Multiples(string name)
    {
        if (Option(name) is not { } option)
        {
            return null;
        }

        List<int> multiples = [.. Items(option).Select(item => item.Value as int? ?? throw new DeclarationException())];
        foreach (int multiple in multiples.Where(IsPastLimit))
        {
            string problem = Invariant($"{name} has {multiple}, which is past the limit of ±{Frame.MaximumHarmonic}.");
            throw Error(DeclarationRules.PastLimit, problem + " Use a smaller one.");
        }

        return multiples;
    }

    public static bool IsPastLimit(int multiple) => multiple is < -Frame.MaximumHarmonic or > Frame.MaximumHarmonic;

    public int Enum(TypedConstant argument, int count) => StepReader.Enum(argument, count, Symbols.PlaceOf(attribute));

    public double Finite(TypedConstant argument, string what)
    {
        double value = argument.Value as double? ?? throw new DeclarationException();
        if (Math.Abs(value) <= double.MaxValue)
        {
            return value;
        }

        string problem = Invariant($"{what} of '{FrameName}' is {value}. It must be a finite number.");
        throw Error(DeclarationRules.BadConstant, problem);
    }

    /// <summary>The run-time angle of a name as it is written, or the frame's own if there is none.</summary>
    public RunTimeAngle Angle(string? written, int index = 0)
    {
        string? name = written is ['@', ..] ? written.Substring(1) : written;
        if (name is null || IsIdentifier(name))
        {
            return new RunTimeAngle(name, owner, index);
        }

        throw Error(
            DeclarationRules.BadAngleName,
            $"Angle = {SymbolDisplay.FormatLiteral(written!, quote: true)} names a parameter, "
                + "so it must be a C# identifier, such as \"rotor\"."
        );
    }

    public DeclarationException Error(DiagnosticDescriptor rule, string message) =>
        new(rule, Symbols.PlaceOf(attribute), message);

    /// <summary>For example "1 plane" or "2 planes".</summary>
    public static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    // The compiler drops formatting characters from an identifier, so a name with one would not be the parameter's.
    private static bool IsIdentifier(string name) =>
        SyntaxFacts.IsValidIdentifier(name) && SyntaxFactory.ParseToken(name).ValueText == name;

    private static IEnumerable<TypedConstant> Items(TypedConstant argument) =>
        argument switch
        {
            { Kind: not TypedConstantKind.Array } => [argument],
            { IsNull: true } => [],
            _ => argument.Values.AsEnumerable(),
        };

    private object? Scalar(string name) => Option(name) is { Kind: not TypedConstantKind.Array } one ? one.Value : null;
}
