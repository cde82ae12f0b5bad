namespace Transforms.CodeFixes.Kernels;

/// <summary>Writes the <c>[Transform]</c> method for a missing kernel, with types named as they are at a position.</summary>
internal sealed class TransformText(MissingKernel kernel, SemanticModel model, int position)
{
    private const string Suffix = "Attribute";

    /// <summary>The method as a member of the frame that it is called on.</summary>
    public string AsMember() =>
        kernel.Form == CallForm.Instance ? Method("partial", source: null) : Method("static partial", Source());

    /// <summary>The method as a member of a static class.</summary>
    public string AsExtension() =>
        Method("static partial", kernel.Form == CallForm.Instance ? "this " + Source() : Source());

    private static bool IsPublic(INamedTypeSymbol type) =>
        type.SelfAndContainers().All(part => part.DeclaredAccessibility == Accessibility.Public);

    private string Method(string modifiers, string? source)
    {
        bool overSpans = kernel.Form == CallForm.Spans;
        string? destination = overSpans ? $"{SpanOf("Span", NameOf(kernel.Target))} {Unused("destination")}" : null;
        string?[] parameters = [source, .. kernel.Angles.Select(Angle), destination];
        string accessibility = IsPublic(kernel.Source) && IsPublic(kernel.Target) ? "public" : "internal";
        string result = overSpans ? "void" : NameOf(kernel.Target);
        return $"[{Attribute()}] {accessibility} {modifiers} {result} {kernel.Name}({string.Join(", ", parameters.OfType<string>())});";
    }

    private string Source() =>
        kernel.Form == CallForm.Spans
            ? $"{SpanOf("ReadOnlySpan", NameOf(kernel.Source))} {Unused("source")}"
            : $"{NameOf(kernel.Source)} {Unused("value")}";

    private string Angle(AngleParameter angle)
    {
        if (angle.Type is { } type)
        {
            return $"{NameOf(type)} {angle.Name}";
        }

        // A block with an attitude takes every other angle as a sine and cosine.
        if (kernel.Form == CallForm.Spans && kernel.Angles.Any(other => other.Type?.AttitudeOwner is not null))
        {
            return $"{NameOf(Ours(angle.Number.SinCosName))} {angle.Name}";
        }

        string number = angle.Number.Keyword;
        return $"{(kernel.Form == CallForm.Spans ? SpanOf("ReadOnlySpan", number) : number)} {angle.Name}";
    }

    private string Unused(string name) => new Names(kernel.Angles.Select(angle => angle.Name)).Take(name);

    private string SpanOf(string span, string element)
    {
        bool isInScope = !model.LookupNamespacesAndTypes(position, name: span).IsEmpty;
        return $"{(isInScope ? "" : "System.")}{span}<{element}>";
    }

    // Our types are declared beside the attribute that makes the host a frame, whatever alias their assembly has.
    private INamedTypeSymbol Ours(string name) =>
        Symbols.FrameAttributesOf(kernel.Host).First().AttributeClass!.ContainingNamespace.GetTypeMembers(name)[0];

    private string Attribute()
    {
        string name = NameOf(Ours("Transform" + Suffix));
        return name.Substring(0, name.Length - Suffix.Length);
    }

    private string NameOf(ITypeSymbol type) => type.ToMinimalDisplayString(model, position);
}
