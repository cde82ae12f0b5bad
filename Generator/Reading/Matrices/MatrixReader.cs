using Microsoft.CodeAnalysis;
using static System.FormattableString;
using static Transforms.Generator.Reading.Steps.StepArguments;

namespace Transforms.Generator.Reading;

/// <summary>Reads the struct that carries <c>[MatrixOn]</c> or <c>[CovarianceOf]</c>.</summary>
internal sealed class MatrixReader(StructMembers members, AttributeData attribute, Frame frame)
{
    private readonly IReadOnlyList<IReadOnlyList<Cell>> _shapes = FrameMatrix.Shapes(frame);

    private string Name => members.Type.Name;

    private bool IsCovariance => attribute.AttributeClass!.Name == Symbols.CovarianceAttribute;

    public FrameMatrix Read(TypeName name)
    {
        CheckFrame();
        List<ISymbol> entries = members.Components();
        CheckTypes(entries);
        IReadOnlyList<Cell> cells = _shapes.FirstOrDefault(shape => shape.Count == entries.Count)
            ?? throw WrongCount(entries.Count);
        EquatableArray<Component> bound = members.Layout?.Binding ?? ByMarks(entries, cells) ?? InOrder(entries, cells);
        (Construction construction, VectorForms forms) = new ConstructionReader(members, entries).Read();
        return new FrameMatrix(name, frame, IsCovariance, bound, construction, forms);
    }

    private void CheckFrame()
    {
        Location place = Symbols.PlaceOf(attribute);
        if (frame.Components.Count > FrameMatrix.MaximumSize)
        {
            throw new DeclarationException(
                DeclarationRules.PastLimit,
                place,
                Invariant(
                    $"'{frame.Name}' has {frame.Components.Count} components, past the limit of {FrameMatrix.MaximumSize} "
                ) + "for a matrix. Name a frame that keeps only the planes that you need."
            );
        }

        string? problem = frame.Number switch
        {
            { IsFixed: true } =>
                "is fixed-point, and a matrix's entries have no full scale. Name a frame of float or double",
            { IsComplex: true } when IsCovariance => "holds phasors, and a covariance is real. "
                + "Name a frame of float or double, or write [MatrixOn] for an impedance",
            _ => null,
        };
        if (problem is not null)
        {
            throw new DeclarationException(DeclarationRules.NumberTypes, place, $"'{frame.Name}' {problem}.");
        }
    }

    private void CheckTypes(List<ISymbol> entries)
    {
        if (entries.Find(entry => entry.ValueType?.ComponentNumber != frame.Number) is { } other)
        {
            throw new DeclarationException(
                DeclarationRules.NumberTypes,
                other.Place,
                $"'{Name}.{other.Name}' is {other.ValueType}, but the frame '{frame.Name}' is {frame.Number.Name}. "
                    + "Give the entries and the frame one type. If it is no entry, mark the others with [Component]."
            );
        }
    }

    private DeclarationException WrongCount(int count) =>
        new(
            DeclarationRules.ComponentCount,
            members.Type.Place,
            $"'{Name}' has {Counted(count, "member")}, but '{frame.Name}' has {Counted(frame.Components.Count, "component")}. "
                + Invariant(
                    $"Declare all {_shapes[0].Count} entries by rows, the {_shapes[1].Count} of a symmetric matrix's upper triangle "
                )
                + Invariant($"{Listed(_shapes[1])}, or the {_shapes[2].Count} of the diagonal.")
        );

    private EquatableArray<Component>? ByMarks(List<ISymbol> entries, IReadOnlyList<Cell> cells)
    {
        List<int> marks = [.. entries.Select(members.Mark).OfType<AttributeData>().Select(IndexOf)];
        if (marks.Count == 0)
        {
            return null;
        }

        // On the diagonal, an entry may as well be marked with its axis.
        List<int> sorted = [.. marks.OrderBy(mark => mark)];
        bool areAxes = cells == _shapes[2] && sorted.SequenceEqual(cells.Select(cell => cell.Row.Axis));
        return areAxes || sorted.SequenceEqual(Enumerable.Range(0, entries.Count))
            ? [.. entries.Zip(marks, (entry, mark) => new Component(entry.Name, sorted.IndexOf(mark)))]
            : throw InDoubt(
                $"they are marked {Conventions.List(marks)}. {Layout(cells)}. Number them so, from [Component(0)] on and with no gap"
            );
    }

    private int IndexOf(AttributeData mark) =>
        (mark.ConstructorArguments, StructMembers.NegatedBy(mark)) switch
        {
            (_, true) => throw new DeclarationException(
                DeclarationRules.ConflictingOptions,
                Symbols.PlaceOf(mark),
                $"Negated is for a frame's line voltages. The entries of '{Name}' take their signs from '{frame.Name}': remove it."
            ),
            ([{ Value: int index }], _) => index,
            _ => throw new DeclarationException(),
        };

    private string Layout(IReadOnlyList<Cell> cells)
    {
        string[] shapes = ["all entries", "the upper triangle", "the diagonal"];
        return Invariant(
            $"On '{frame.Name}', {cells.Count} members are {shapes[_shapes.ToList().IndexOf(cells)]} by rows: {Listed(cells)}"
        );
    }

    private EquatableArray<Component> InOrder(List<ISymbol> entries, IReadOnlyList<Cell> cells)
    {
        const string Marks = "number them by rows with [Component(0)] and so on";
        List<string> names = [.. entries.Select(entry => entry.Name)];
        if (members.IsSplit(entries))
        {
            throw InDoubt(
                $"they are declared in several parts of the struct, which have no order. Join them, or {Marks}"
            );
        }

        if (new EntryNames(frame, names, cells).Misplaced() is { } place)
        {
            throw InDoubt(
                $"the name '{names[place]}' does not fit its place, {Describe(cells[place])}. {Layout(cells)}. "
                    + $"Declare them so, or {Marks}"
            );
        }

        return [.. names.Select((name, index) => new Component(name, index))];
    }

    private static string Describe(Cell cell) => $"{cell.Row.Name}·{cell.Column.Name}";

    private static string Listed(IEnumerable<Cell> cells) => $"({string.Join(", ", cells.Select(Describe))})";

    private DeclarationException InDoubt(string cause) =>
        new(DeclarationRules.RolesInDoubt, members.Type.Place, $"The entries of '{Name}' are in doubt: {cause}.");
}
