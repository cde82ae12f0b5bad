using System.CommandLine;
using Samples.Common;
using Samples.Motor;

Option<string> folder = Shell.OutOption();
var command = new RootCommand("Controls a simulated motor's current in float and in Q15, and writes motor.png.")
{
    folder,
};
return Shell.Run(command, args, (given, _) => Run(given.GetRequiredValue(folder)));

static void Run(string folder)
{
    var scenario = new Scenario();
    List<Tick> floats = scenario.RunFloat();
    List<Tick> integers = scenario.RunQ15();

    Console.WriteLine($"A simulated salient motor at {scenario.Speed} rad/s, on a {scenario.Bus} V bus.");
    Print("After a step", Scenario.LimitAt - 1);
    Print("At the voltage limit", Scenario.ReleaseAt - 1);
    Print("Out of it again", Scenario.End - 1);

    using var output = new OutputFolder(folder);
    Chart.Save(output.Reserve("motor.png"), "Time (ms)", Currents(), Counts(), Shunts(), Difference());
    output.Commit();

    void Print(string moment, int tick)
    {
        Dq target = Scenario.TargetAt(tick);
        Console.WriteLine($"\n{moment}:");
        PrintCurrent("target", (target.D, target.Q));
        PrintCurrent("float", floats[tick].Current);
        PrintCurrent("Q15", integers[tick].Current);
    }

    Panel Currents() =>
        new(
            "The float loop: a step, a demand past the voltage limit, and back",
            "Current (A)",
            Signal("d", tick => floats[tick].Current.D),
            Signal("q", tick => floats[tick].Current.Q),
            Signal("d target", tick => floats[tick].Target.D),
            Signal("q target", tick => floats[tick].Target.Q)
        );

    Panel Counts() =>
        new(
            $"Its timer counts, which fill the window from {Drive.Pwm.Lowest} to {Drive.Pwm.Highest} at the limit",
            "Timer count",
            Signal("A", tick => floats[tick].Counts.A),
            Signal("B", tick => floats[tick].Counts.B),
            Signal("C", tick => floats[tick].Counts.C)
        );

    Panel Shunts() =>
        new(
            "What it reads. A high timer count spoils that phase's sample, so the loop uses the other two.",
            "ADC count",
            Signal("A", tick => floats[tick].Adc.A),
            Signal("B", tick => floats[tick].Adc.B),
            Signal("C", tick => floats[tick].Adc.C)
        );

    Panel Difference() =>
        new(
            $"The Q15 loop's current less the float loop's. One ADC count is {1000 * Drive.AmpsPerCount:F1} mA.",
            "Current (mA)",
            Signal("d", tick => 1000 * (integers[tick].Current.D - floats[tick].Current.D)),
            Signal("q", tick => 1000 * (integers[tick].Current.Q - floats[tick].Current.Q))
        );
}

static void PrintCurrent(string name, (double D, double Q) current) =>
    Console.WriteLine($"{name, -8}d = {current.D:F2} A, q = {current.Q:F2} A");

static Envelope Signal(string name, Func<int, double> valueAt)
{
    var signal = new Envelope(name);
    for (int tick = 0; tick < Scenario.End; tick++)
    {
        signal.Add(1000.0 * tick * Drive.Period, valueAt(tick));
    }

    return signal;
}
