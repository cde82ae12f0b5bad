using System.CommandLine;
using Samples.Common;
using Samples.Motor;

Option<string> folder = Shell.OutOption();
return Shell.Run(new RootCommand("Steps the current of a simulated motor in float and in Q15, and writes motor.png.") { folder }, args, (given, _) =>
{
    var response = new StepResponse();
    Envelope target = new("q target"), floatD = new("d"), floatQ = new("q"), fixedD = new("d"), fixedQ = new("q"), gapD = new("d"), gapQ = new("q");
    for (int tick = 0; tick < StepResponse.Ticks; tick++)
    {
        double time = 1000.0 * tick * Drive.Period;
        (double D, double Q) first = response.FloatMotor.Current, second = response.Q15Motor.Current;
        target.Add(time, StepResponse.TargetAt(tick));
        floatD.Add(time, first.D);
        floatQ.Add(time, first.Q);
        fixedD.Add(time, second.D);
        fixedQ.Add(time, second.Q);
        gapD.Add(time, 1000 * (second.D - first.D));
        gapQ.Add(time, 1000 * (second.Q - first.Q));
        response.Tick(tick);
    }

    Console.WriteLine($"A simulated motor, with a step to {StepResponse.TargetAmps} A on q. At the end:");
    Console.WriteLine($"float  d = {response.FloatMotor.Current.D,6:F3} A, q = {response.FloatMotor.Current.Q:F3} A");
    Console.WriteLine($"Q15    d = {response.Q15Motor.Current.D,6:F3} A, q = {response.Q15Motor.Current.Q:F3} A");

    using var output = new OutputFolder(given.GetRequiredValue(folder));
    Chart.Save(
        output.Reserve("motor.png"),
        "Time (ms)",
        new Panel("The float loop on a simulated motor", "Current (A)", floatD, floatQ, target),
        new Panel("The Q15 loop", "Current (A)", fixedD, fixedQ, target),
        new Panel("Q15 less float: one ADC step is 7.8 mA", "Current (mA)", gapD, gapQ));
    output.Commit();
});
