using Microsoft.CodeAnalysis.Diagnostics;
using Transforms.Analyzers.Angles;
using Transforms.Analyzers.HandWritten;

namespace Transforms.Analyzers.Bodies;

/// <summary>Runs the checks of angles and of hand-written formulas, which share one walk over each body.</summary>
internal sealed class BodyChecks(DeclaredLabels labels, Compilation compilation)
{
    private readonly FormulaContext _formulas = new(labels, new NamedNumbers(compilation));

    public void Run(OperationBlockAnalysisContext context, List<IOperation> operations, StrayAngleCheck strays)
    {
        var body = new BodyIndex(operations, context.OwningSymbol, labels);
        List<AngleUse> angles = AngleUse.In(body, labels);
        new AngleNameCheck(body, context.ReportDiagnostic).Check(angles);
        AngleOrderCheck.Check(angles, context.ReportDiagnostic);
        WidenedAngleCheck.Check(body, labels, context.ReportDiagnostic);
        body.Calls.ForEach(call => WidenedDutyCheck.Check(call, context.ReportDiagnostic));
        strays.Add(body, angles);
        body.Calls.ForEach(call => AsymmetryCheck.Check(call, labels, context.ReportDiagnostic));
        if (body.OpenedFrames.Count > 0)
        {
            new TransformCheck(operations, body, _formulas, context.ReportDiagnostic).Check();
            new PowerCheck(body, _formulas, context.ReportDiagnostic).Check();
        }
    }
}
