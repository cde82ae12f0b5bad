using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Diagnostics;
using Transforms.Analyzers.Angles;
using Transforms.Analyzers.Flow;
using Transforms.Analyzers.Formulas;

namespace Transforms.Analyzers;

/// <summary>Runs the engines on one type's members, and reports what the judge makes of all that they have seen.</summary>
/// <remarks>
/// It keeps each body as the compiler hands it over, since asking for one sooner would bind it twice. The end of a type
/// comes as one types, so nothing waits for the end of the compilation.
/// </remarks>
internal sealed class TypeReport(DeclaredLabels labels, FormulaContext formulas)
{
    private readonly ConcurrentDictionary<IOperation, Routine> _bodies = new();
    private readonly ConcurrentQueue<Finding> _ofAnglesAndFormulas = new();
    private readonly Observations _inOrder = new();
    private readonly StrayAngleCheck _strays = new(labels);
    private readonly Failures _failures = new();

    public void Add(IOperation body, ISymbol owner, CancellationToken cancellation)
    {
        Routine routine = _bodies[body] = Routine.Of(owner, body, _failures.Note);
        try
        {
            List<IOperation> operations = body.Flattened();
            CheckAnglesAndFormulas(operations, routine, _ofAnglesAndFormulas.Enqueue);
            Observations observed = BodyAnalysis.Run(operations, owner, labels, cancellation);
            lock (_inOrder)
            {
                _inOrder.Add(observed);
            }
        }
        catch (Exception failure) when (_failures.Note(failure, body.Syntax)) { }
    }

    public void Complete(SymbolAnalysisContext context)
    {
        if (_bodies.Keys is not { Count: > 0 } own)
        {
            return;
        }

        var ofType = new Observations();
        try
        {
            var bodies = new Bodies(context.Compilation, own, context.CancellationToken);
            ofType = TypeAnalysis.Run(
                (INamedTypeSymbol)context.Symbol,
                labels,
                member => Read(member, bodies),
                _failures
            );
            _strays.Report(_ofAnglesAndFormulas.Enqueue);
        }
        catch (Exception failure) when (_failures.Note(failure, own.First().Syntax)) { }

        // The type's other parts, such as its Razor pages, are read but are another analyzer's to report.
        HashSet<SyntaxTree> covered = [.. own.Select(body => body.Syntax.SyntaxTree)];
        IEnumerable<Finding> found = Judge
            .Decide(_inOrder, ofType, _failures)
            .Concat(_ofAnglesAndFormulas)
            .Concat(_failures.Findings);
        foreach (Finding finding in found.Where(each => covered.Contains(each.Place.SourceTree!)))
        {
            context.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    private Routine? Read(ISymbol member, Bodies bodies) =>
        bodies.Of(member) is { } code ? _bodies.GetOrAdd(code, _ => Routine.Of(member, code, _failures.Note)) : null;

    private void CheckAnglesAndFormulas(List<IOperation> operations, Routine routine, Action<Finding> report)
    {
        var body = new BodyIndex(operations, routine.Owner, labels);
        List<AngleUse> angles = AngleUse.In(body, labels);
        new AngleNameCheck(body, report).Check(angles);
        AngleOrderCheck.Check(angles, report);
        WidenedAngleCheck.Check(body, labels, report);
        body.Calls.ForEach(call => WidenedDutyCheck.Check(call, report));
        _strays.Add(body, angles);
        body.Calls.ForEach(call => AsymmetryCheck.Check(call, labels, report));
        if (body.OpenedFrames.Count > 0)
        {
            new TransformCheck(routine, body, formulas, report).Check();
            new PowerCheck(body, formulas, report).Check();
        }
    }
}
