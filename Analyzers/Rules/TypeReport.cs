using Transforms.Analyzers.Angles;
using Transforms.Analyzers.Flow;
using Transforms.Analyzers.Formulas;
using Transforms.Analyzers.Measures;

namespace Transforms.Analyzers;

/// <summary>Runs the engines on one type's members, and gives what the judge makes of all that they have seen.</summary>
internal sealed class TypeReport(FormulaContext formulas, SemanticModel file, CancellationToken cancellation)
{
    private readonly Bodies _bodies = new(file, cancellation);
    private readonly Dictionary<ISymbol, Routine?> _routines = new(SymbolEqualityComparer.Default);
    private readonly List<BodyIndex> _indexed = [];
    private readonly List<Finding> _ofFormulas = [];
    private readonly Observations _inOrder = new();
    private readonly StrayAngleCheck _strays = new(formulas.Labels);
    private readonly Failures _failures = new();

    public List<Finding> Of(INamedTypeSymbol type)
    {
        foreach (ISymbol member in type.GetMembers())
        {
            if (Read(member) is { } routine)
            {
                Check(routine);
            }
        }

        var ofType = new Observations();
        try
        {
            ofType = TypeAnalysis.Run(type, formulas.Labels, Read, _failures);
            ofType.Add(MeasureAnalysis.Run(_indexed, formulas.Labels, Read, _failures));
            _strays.Report(_inOrder.Findings.Add);
        }
        catch (Exception failure) when (_failures.Note(failure, type.DeclaringSyntaxReferences[0].GetSyntax())) { }

        return [.. Judge.Decide(_inOrder, ofType, _failures), .. _ofFormulas, .. _failures.Findings];
    }

    private Routine? Read(ISymbol member)
    {
        if (_routines.TryGetValue(member, out Routine? known))
        {
            return known;
        }

        ISymbol written = (member as IMethodSymbol)?.PartialImplementationPart ?? member;
        try
        {
            known = _bodies.Of(written) is { } code ? Routine.Of(written, code, _failures.Note) : null;
        }
        catch (Exception failure) when (_failures.Note(failure, written.DeclaringSyntaxReferences[0].GetSyntax())) { }

        return _routines[member] = known;
    }

    private void Check(Routine routine)
    {
        try
        {
            List<IOperation> operations = routine.Code.Flattened(expected: 2 * routine.Terms.Count);
            var body = new BodyIndex(operations, routine.Owner, formulas.Labels);
            _indexed.Add(body);
            CheckAngles(body, _inOrder.Findings.Add);
            CheckFormulas(body, routine, _ofFormulas.Add);
            _inOrder.Add(BodyAnalysis.Run(operations, routine.Owner, formulas.Labels, cancellation));
        }
        catch (Exception failure) when (_failures.Note(failure, routine.Code.Syntax)) { }
    }

    private void CheckAngles(BodyIndex body, Action<Finding> report)
    {
        List<AngleUse> angles =
        [
            .. body.Arguments.Select(each => AngleUse.Of(each, formulas.Labels)).OfType<AngleUse>(),
        ];
        new AngleNameCheck(body, report).Check(angles.FindAll(use => !use.Angle.IsAttitude));
        AngleOrderCheck.Check(angles, report);
        body.Calls.ForEach(call => AttitudeCheck.Check(call, body, report));
        new AxialCheck(body, formulas.Labels).Check(report);
        WidenedAngleCheck.Check(body, formulas.Labels, report);
        body.Calls.ForEach(call => WidenedDutyCheck.Check(call, report));
        _strays.Add(body, angles);
    }

    private void CheckFormulas(BodyIndex body, Routine routine, Action<Finding> report)
    {
        body.Calls.ForEach(call => AsymmetryCheck.Check(call, formulas.Labels, report));
        if (body.OpenedFrames.Count > 0)
        {
            new TransformCheck(routine, body, formulas, report).Check();
            new PowerCheck(body, formulas, report).Check();
        }
    }
}
