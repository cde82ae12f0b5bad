using static System.FormattableString;

namespace Transforms.Tests.Oracle;

/// <summary>Draws trees of frames from every attribute, option and struct shape, and writes their declarations.</summary>
internal sealed class RandomForest(Random random)
{
    public List<TextbookFrame> Frames { get; } = [];

    public bool DrawsAttitudes { get; set; } = true;

    /// <summary>Adds a root of three axes: "Phases", "LineToLine" or "Cartesian".</summary>
    public void AddRoot(string number, string kind, bool isNarrow = false)
    {
        TextbookMachine machine = kind == "Cartesian" ? null : TextbookMachine.ThreePhase;
        var root = new TextbookFrame
        {
            Name = $"F{Frames.Count}",
            Number = number,
            Machine = machine,
            Degrees = machine?.Degrees,
            IsNarrow = isNarrow,
            Attribute = isNarrow ? $"{kind}(Narrow = true)" : kind,
            Kind = kind == "LineToLine" ? TextbookKind.Lines : Enum.Parse<TextbookKind>(kind),
            Axes = 3,
            Planes = machine is null ? [0] : [],
        };
        if (root.Kind == TextbookKind.Lines)
        {
            root.Steps.Add(new LinesStep(EntersLines: true));
        }

        RandomComponents.Draw(random, root);
        Frames.Add(root);
    }

    /// <summary>Adds a root of a machine's phases, counted or listed in some order.</summary>
    public void AddRoot(string number, TextbookMachine machine, bool isNarrow = false)
    {
        int[] order = [.. Enumerable.Range(0, machine.Degrees.Length)];
        bool isCounted = machine.IsEven && random.Next(2) == 0;
        if (!isCounted && random.Next(2) == 0)
        {
            random.Shuffle(order);
        }

        decimal[] degrees = [.. order.Select(phase => machine.Degrees[phase])];
        string phases = isCounted ? $"Count = {order.Length}" : string.Join(", ", degrees.Select(Typed));
        var root = new TextbookFrame
        {
            Name = $"F{Frames.Count}",
            Number = number,
            Machine = machine,
            Degrees = degrees,
            StatesPhases = true,
            IsNarrow = isNarrow,
            Attribute = $"Phases({phases}{(isNarrow ? ", Narrow = true" : "")})",
            Kind = TextbookKind.Phases,
            Axes = order.Length,
        };
        root.Steps.Add(new OrderStep(order));
        RandomComponents.Draw(random, root);
        Frames.Add(root);
    }

    public void AddChild()
    {
        // Later frames are likelier parents, which makes the trees deep.
        TextbookFrame parent = Frames[Math.Max(random.Next(Frames.Count), random.Next(Frames.Count))];
        var frame = new TextbookFrame
        {
            Name = $"F{Frames.Count}",
            Number = parent.Number,
            Parent = parent,
            Machine = parent.Machine,
            Degrees = parent.Degrees,
            StatesPhases = parent.StatesPhases,
            IsNarrow = parent.IsNarrow,
            Kind = parent.Kind,
            Axes = parent.Axes,
            Planes = parent.Planes,
        };
        new RandomStep(random, frame, DrawsAttitudes).Draw();
        Frames.Add(frame);
    }

    /// <summary>Draws children up to a number of frames, and keeps only those that are wanted.</summary>
    public void Grow(int size, Func<TextbookFrame, bool> isWanted)
    {
        while (Frames.Count < size)
        {
            AddChild();
            Frames.RemoveAll(frame => frame == Frames[^1] && !isWanted(frame));
        }
    }

    public string Declaration(TextbookFrame frame)
    {
        string parameters = Each(component => $"{frame.Number} {component.Name}", ", ");
        string stores = Each(component => $"this.{component.Name} = {component.Name};", " ");
        string constructor = $"public {frame.Name}({parameters}) : this() {{ {stores} }}";
        string fields = Each(component => $"{Mark(component)}public {frame.Number} {component.Name};", " ");
        string properties = Each(
            component => $"{Mark(component)}public {frame.Number} {component.Name} {{ get; }}",
            " "
        );
        string marked = Each(component => $"{Mark(component)}{frame.Number} {component.Name}", ", ");
        string shape = random.Next(4) switch
        {
            0 => $"partial struct {frame.Name} {{ {fields} {constructor} }}",
            1 => $"partial struct {frame.Name} {{ private string _note; {properties} {constructor} }}",
            _ => $"readonly partial record struct {frame.Name}({marked});",
        };
        return $"[{frame.Attribute}] public {shape}";

        string Each(Func<TextbookComponent, string> text, string separator) =>
            string.Join(separator, frame.Components.Select(text));

        string Mark(TextbookComponent component) => frame.IsMarked ? $"[Component({component.Axis})] " : "";
    }

    // As a user would type a seventh of a turn.
    private static string Typed(decimal degrees) => Invariant($"{degrees:0.########}");
}
