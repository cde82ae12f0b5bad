using static System.FormattableString;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>The C# inside a frame that makes a value with new components and its other fields kept.</summary>
internal sealed class CopySyntax(CodeWriter code, UserStruct frame)
{
    private string Source => $"{code.Spelling.Services}.CopySource<{frame.Type.Qualified}>";

    /// <summary>Writes the statements that return the copy.</summary>
    /// <param name="instance">The old value.</param>
    /// <param name="components">All the new components, in declaration order.</param>
    /// <param name="local">A free name, which the code may declare.</param>
    public void WriteReturn(string instance, List<string> components, string local)
    {
        var syntax = new FrameSyntax(components, instance);
        switch (frame.Construction.Copying)
        {
            case CopyByAssignment copy:
                code.Line($"{frame.Type.Qualified} {local} = {instance};");
                code.Lines(Settings(copy.Caches).Select(setting => $"{local}.{setting};"));
                code.Line($"return {local};");
                break;
            case CopyByWith copy:
                code.Line($"return {instance} with {{ {string.Join(", ", Settings(copy.Caches))} }};");
                break;
            case CopyByConstruction { KeptInside.Count: > 0, Construction: var construction }:
                code.Line($"var {local} = new {Source}({instance});");
                string arguments = string.Join(", ", components.Prepend("ref " + local));
                code.Line($"return new {frame.Type.Qualified}({arguments}){syntax.Initializer(construction)};");
                break;
            default:
                Construction usual = (frame.Construction.Copying as CopyByConstruction)?.Construction
                    ?? frame.Construction;
                code.Line($"return {syntax.New(frame, usual)};");
                break;
        }

        // A new value has each cache as its constructor leaves it, which need not be the default.
        IEnumerable<string> Settings(IEnumerable<string> caches) =>
            [
                .. frame.Components.Zip(components, (component, value) => $"{Names.Escape(component.Name)} = {value}"),
                .. caches.Select(Names.Escape).Select(name => $"{name} = {FrameSyntax.New(frame, components)}.{name}"),
            ];
    }

    /// <summary>Writes the constructor that the copy calls, if it needs one: nothing else may set a read-only field.</summary>
    public void WriteConstructor()
    {
        if (frame.Construction.Copying is not CopyByConstruction { KeptInside.Count: > 0 } copy)
        {
            return;
        }

        List<string> components = [.. frame.Components.Select((_, index) => Invariant($"component{index}"))];
        IEnumerable<string> parameters = components.Select(name => $"{frame.Number.Keyword} {name}");
        string arguments = new FrameSyntax(components, "old.Value").Arguments(copy.Construction);

        code.Gap();
        code.MarkGenerated();
        code.Lines(copy.SetsRequired ? ["[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]"] : []);
        code.List($"private @{frame.Name}(", parameters.Prepend($"ref {Source} old"), $") : this({arguments})");
        code.Open();
        code.Lines(copy.Restored.Count > 0 ? [$"{frame.Type.Qualified} built = this;"] : []);
        code.Lines(copy.KeptInside.Select(Names.Escape).Select(name => $"this.{name} = old.Value.{name};"));
        code.Lines(copy.Restored.Select(Names.Escape).Select(name => $"this.{name} = built.{name};"));
        code.Close();
    }
}
