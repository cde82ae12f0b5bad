using Microsoft.CodeAnalysis;
using Transforms.Generator.Reading.Steps;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>Reads one frame or matrix, whose parent the catalog already has.</summary>
internal sealed class FrameReader
{
    private readonly FrameCatalog _catalog;
    private readonly INamedTypeSymbol _type;
    private readonly AttributeData _attribute;

    private FrameReader(FrameCatalog catalog, INamedTypeSymbol type, AttributeData attribute)
    {
        _catalog = catalog;
        _type = type;
        _attribute = attribute;
    }

    private Compilation Compilation => _catalog.Compilation;

    private Location Place => Symbols.PlaceOf(_attribute);

    public static UserStruct Read(FrameCatalog catalog, INamedTypeSymbol declared)
    {
        INamedTypeSymbol type = declared.IsUnboundGenericType ? declared.OriginalDefinition : declared;
        CheckShape(type);
        AttributeData attribute = OnlyAttribute(type);
        var reader = new FrameReader(catalog, type, attribute);
        return Symbols.IsOfMatrix(attribute)
            ? new MatrixReader(new StructMembers(type, catalog.Compilation), attribute, reader.ReadParent()).Read(
                reader.ReadName()
            )
            : reader.Read();
    }

    private static void CheckShape(INamedTypeSymbol type)
    {
        string? problem = type switch
        {
            { TypeKind: not TypeKind.Struct } => "is not a struct. "
                + "Declare it as a partial struct or a partial record struct",
            { IsRefLikeType: true } => "is a ref struct, which cannot be the element of a span. Remove 'ref'",
            _ when type.SelfAndContainers().Any(HostReader.IsFileLocal) => "is file-local, "
                + "and its kernels are in another file. Use 'internal' in place of 'file'",
            _ => null,
        };
        if (problem is not null)
        {
            string message = $"The {FrameCatalog.Describe(type)} {problem}.";
            throw new DeclarationException(DeclarationRules.NotAStruct, type.Place, message);
        }
    }

    private static AttributeData OnlyAttribute(INamedTypeSymbol type)
    {
        List<AttributeData> attributes = [.. Symbols.StructAttributesOf(type)];
        if (attributes is not [var attribute])
        {
            throw new DeclarationException(
                DeclarationRules.TwoFrameAttributes,
                Symbols.PlaceOf(attributes[1]),
                attributes.Exists(Symbols.IsOfMatrix)
                    ? $"'{type.Name}' can be a frame, a matrix or a covariance, but only one. Declare a struct for each."
                    : $"'{type.Name}' has more than one frame attribute. "
                        + "Keep one, and give the other step a struct of its own."
            );
        }

        bool compiles = attribute.ConstructorArguments.Length == attribute.AttributeConstructor?.Parameters.Length;
        return compiles ? attribute : throw new DeclarationException();
    }

    private static bool IsOpen(INamedTypeSymbol type) =>
        type.IsUnboundGenericType || type.TypeArguments.Any(argument => argument.TypeKind == TypeKind.TypeParameter);

    private static bool IsSeenByAssembly(INamedTypeSymbol type) =>
        type.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal && !type.IsForbidden;

    private Frame Read()
    {
        Frame? parent = StepReader.HasParent(_attribute) ? ReadParent() : null;
        TypeName name = ReadName();
        var reader = new StepReader(_attribute, name, parent);
        Step step = reader.Read();
        AxisLayout layout = AxisLayout.Of(reader.Kind, step, parent);

        FrameAxes axes = FrameAxes.Of(reader.Kind, layout.Names, step, parent) with
        {
            CheckCount = count => reader.CheckCount(step, count),
        };
        FrameContents contents = FrameContents.Read(_type, Compilation, axes);
        var frame = new Frame(
            name,
            parent,
            contents.Step,
            reader.Kind,
            layout,
            contents.Number,
            contents.Components,
            contents.Construction,
            contents.Forms
        );
        LinearReader.CheckMissingPhase(frame, Place);
        CheckLimits(frame);
        if (step is AttitudeStep)
        {
            AttitudeReader.Check(_type, frame, Compilation, Place);
        }

        return step is RootStep { OrdersPhases: true, Winding.Phases: 3 } ? WithLetters(frame) : frame;
    }

    private static Frame WithLetters(Frame root)
    {
        List<string> names = [.. root.Components.OrderBy(each => each.Axis).Select(each => each.Name)];
        return new ComponentNames(names, root.Kind).Match is { } match
            ? root with
            {
                AxesByLetter = [.. root.AxesByLetter.Select(letter => match.Axes.ToList().IndexOf(letter))],
            }
            : root;
    }

    private Frame ReadParent()
    {
        INamedTypeSymbol? parent = FrameCatalog.ParentOf(_type);
        if (parent is null || !FrameCatalog.IsDeclaredFrame(parent))
        {
            TypedConstant argument = _attribute.ConstructorArguments[0];
            string named = argument is { Kind: TypedConstantKind.Type, Value: ITypeSymbol type } ? $"'{type}'" : "null";
            throw BadParent($"{named} is no frame. Name a struct that has a frame attribute, such as [Phases]");
        }

        if (parent.SelfAndContainers().Any(IsOpen))
        {
            throw BadParent(
                $"'{parent}' has open type parameters, so kernels cannot name it. "
                    + "Give it type arguments, or move it out of the generic type"
            );
        }

        return (Frame)_catalog.Require(parent, Place);
    }

    private DeclarationException BadParent(string problem) =>
        new(
            DeclarationRules.ParentIsNoFrame,
            Place,
            $"The {(Symbols.IsOfMatrix(_attribute) ? "frame" : "parent")} of '{_type.Name}': {problem}."
        );

    private TypeName ReadName()
    {
        // The id has no alias in it, so that it is the same however the assembly is referenced.
        string id = $"{_type.ContainingAssembly.Name}:{_type.Qualified}";
        return new TypeName(id, _type.Name, _type.QualifiedIn(Compilation), NameInAttribute());
    }

    private string? NameInAttribute()
    {
        bool isVisible =
            _type.SelfAndContainers().All(IsSeenByAssembly)
            && Compilation.IsSymbolAccessibleWithin(_type, Compilation.Assembly);
        if (!isVisible)
        {
            return null;
        }

        bool isGeneric = _type.SelfAndContainers().Any(part => part.Arity > 0);
        return (isGeneric ? _type.OriginalDefinition.ConstructUnboundGenericType() : _type).QualifiedIn(Compilation);
    }

    private void CheckLimits(Frame frame)
    {
        int steps = frame.Lineage.Count - 1;
        if (steps > Frame.MaximumSteps)
        {
            string problem = Invariant($"is {steps} steps from its root, past the limit of {Frame.MaximumSteps}");
            throw PastLimit(problem, "Merge some steps");
        }

        IEnumerable<RunTimeAngle> named = frame.Lineage.SelectMany(each => each.Step.Angles);
        int angles = named.Select(angle => angle.Key).Distinct().Count();
        if (angles > Frame.MaximumAngles)
        {
            string problem = Invariant($"turns with {angles} run-time angles, past the limit of {Frame.MaximumAngles}");
            throw PastLimit(problem, "Let frames that turn together name the same Angle");
        }
    }

    private DeclarationException PastLimit(string problem, string wayOut) =>
        new(DeclarationRules.PastLimit, Place, $"'{_type.Name}' {problem}. {wayOut}.");
}
