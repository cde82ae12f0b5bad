using Transforms.Generator.Planning;
using Transforms.Generator.Planning.Attitudes;
using Transforms.Generator.Planning.Members;

namespace Transforms.Generator.Printing.C;

/// <summary>Chooses and names what a header holds. The order of the user's files has no effect on it.</summary>
internal sealed class HeaderContents
{
    private readonly Dictionary<string, Declaration> _declared = [];
    private readonly Dictionary<string, Origin> _origins = [];

    public HeaderContents(IEnumerable<Declaration> declarations, Naming naming)
    {
        Naming = naming;
        List<Declaration> sorted = [.. declarations.OrderBy(each => each.Id, StringComparer.Ordinal)];
        List<UserStruct> frames = [];
        foreach (Declaration declaration in sorted)
        {
            if (declaration.Declared is { } declared)
            {
                _declared[declared.Type.Id] = declaration;
                Include(declared, declaration);
            }
        }

        // Another assembly's frames come too, as far as this one's kernels name them.
        foreach (Declaration declaration in sorted)
        {
            FramesNamedBy(declaration).ForEach(frame => Include(frame, declaration));
        }

        List<TransformDeclaration> transforms = [.. sorted.OfType<TransformDeclaration>().Where(HasSingleValue)];
        IEnumerable<string> hosts = transforms.Select(transform => transform.Host.Qualified);
        Helpers = frames.Any(frame => frame.InFrame.IsRealTime) ? HelperLibrary.All : HelperLibrary.WithoutRealTime;
        Types = new TypeNames(naming, frames.Select(frame => frame.Type.Qualified).Concat(hosts), Helpers);
        foreach (
            Attitude attitude in frames.OfType<Frame>().Select(frame => frame.Attitude).OfType<Attitude>().ToList()
        )
        {
            _origins[attitude.Type.Id] = OriginOf(attitude.Frame) with
            {
                Shown = TypeNames.PathOf(attitude.Type.Qualified),
            };
            frames.Add(attitude);
        }

        Structs =
        [
            .. frames
                .OrderBy(frame => frame.Number.Keyword, StringComparer.Ordinal)
                .ThenBy(PlaceInTree, StringComparer.Ordinal),
        ];
        Sections = [.. Structs.Select(SectionOf), .. TransformFunctions.Sections(transforms, Types)];

        void Include(UserStruct frame, Declaration cause)
        {
            if (!_origins.ContainsKey(frame.Type.Id))
            {
                _origins[frame.Type.Id] = new Origin(TypeNames.PathOf(frame.Type.Qualified), cause.Id);
                frames.Add(frame);
            }
        }
    }

    public Naming Naming { get; }

    public HelperLibrary Helpers { get; }

    public TypeNames Types { get; }

    /// <summary>Each tree in one run, with a parent before its matrices and its children.</summary>
    public IReadOnlyList<UserStruct> Structs { get; }

    public IEnumerable<Frame> Frames => Structs.OfType<Frame>();

    public IReadOnlyList<Section> Sections { get; }

    public IEnumerable<Function> Functions => Sections.SelectMany(section => section.Functions);

    public IEnumerable<SinCosValue> AngleTypes =>
        Functions.SelectMany(each => each.Plan.Angles.Select(each.AngleType)).Distinct();

    public Origin OriginOf(UserStruct frame) => _origins[frame.Type.Id];

    private static bool HasSingleValue(TransformDeclaration transform) =>
        transform.Binding is { Form: KernelForm.SingleValue or KernelForm.Quaternion };

    private static List<UserStruct> FramesNamedBy(Declaration declaration) =>
        declaration switch
        {
            FrameDeclaration frame => [.. frame.Ancestors.Select(ancestor => ancestor.Frame)],
            TransformDeclaration { Binding: { } ends } transform when HasSingleValue(transform) =>
            [
                ends.Source,
                ends.Target,
                ends.Source.InFrame,
                ends.Target.InFrame,
                .. ends.Route.Attitudes.Select(attitude => attitude.Frame),
            ],
            MatrixDeclaration matrix => [matrix.Matrix.Frame],
            _ => [],
        };

    private static string PlaceInTree(UserStruct type) =>
        type is not Frame
            ? $"{PlaceInTree(type.InFrame)}  {type.Type.Qualified}"
            : string.Join(" ", type.InFrame.Lineage.Select(each => each.Type.Qualified));

    private Section SectionOf(UserStruct frame)
    {
        _declared.TryGetValue(frame.Type.Id, out Declaration? declaration);
        FramePlan plan = frame switch
        {
            FrameMatrix matrix => new FramePlan([], MatrixMembers.Of(matrix), Refused: null),
            Attitude attitude => new FramePlan([], new AttitudeMembers(attitude).All, Refused: null),
            _ => FramePlan.For(
                frame.InFrame,
                (declaration as FrameDeclaration)?.Ancestors ?? IncludedAncestors(frame.InFrame)
            ),
        };
        List<MemberPlan> kernels = [.. plan.Kernels.Select(kernel => kernel.SingleValue)];
        IEnumerable<MemberPlan> members = kernels
            .Concat(plan.Members)
            .Where(member => member.UniqueName is not null)
            .Where(member => declaration is null || !IsUsersOwn(member, declaration.Host));

        Origin origin = OriginOf(frame);
        string stem = Types.Stem(frame);
        IEnumerable<Function> functions = members.Select(member => new Function(
            $"{stem}_{Ascii.Identifier(member.UniqueName!)}",
            member,
            origin with
            {
                Shown = $"{origin.Shown}.{member.Name}",
            }
        )
        {
            IsKernel = kernels.Contains(member),
        });
        return new Section(Types.Struct(frame), [.. functions]);
    }

    // Of two ancestors with one name, neither could have a kernel.
    private IEnumerable<Ancestor> IncludedAncestors(Frame frame)
    {
        IEnumerable<Frame> ancestors = frame.Parent?.Lineage ?? [];
        return ancestors
            .Where(ancestor => _origins.ContainsKey(ancestor.Type.Id))
            .Where(ancestor => frame.Lineage.Skip(ancestor.Lineage.Count).All(HasItsAttitude))
            .Where(ancestor => ancestors.Count(other => other.Name == ancestor.Name) == 1)
            .Select(ancestor => new Ancestor(ancestor, "public"));

        bool HasItsAttitude(Frame step) => step.Attitude is null || _origins.ContainsKey(step.Type.Id);
    }

    // The header cannot translate the user's code, and our function under its name would give other numbers.
    private static bool IsUsersOwn(MemberPlan member, Host host)
    {
        IEnumerable<string> types = member.DeclaredParameters.Select(port => CSharpType(port.Quantity));
        return host.Members.Contains(Host.Signature(MemberNames.InCode(member), types));
    }

    private static string CSharpType(Quantity quantity) =>
        quantity switch
        {
            StructValue value => value.Struct.Type.Qualified,
            NumberValue value => value.Number.Keyword,
            SinCosValue value => "global::Transforms." + value.Name,
            PwmValue value => "global::Transforms." + value.Name,
            AxisValue => "global::Transforms.Axis",
            _ => "int",
        };
}
