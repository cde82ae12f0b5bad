// Correct converter and vehicle code in which the axes cross, share or differ. None of it gets a TRF warning.
using System;
using System.Numerics;
using Transforms;
namespace Grids;

[Phases] public partial record struct Abc(double A, double B, double C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab(double Alpha, double Beta);
[Park(typeof(Ab), Angle = "grid")] public partial record struct PosDq(double D, double Q);
[Park(typeof(Ab), Angle = "grid", Harmonic = -1)] public partial record struct NegDq(double D, double Q);
[Park(typeof(Ab), Angle = "own")] public partial record struct OwnDq(double D, double Q);
[Cartesian] public partial record struct World(double X, double Y);
[Rotation(typeof(World), Axis.Z)] public partial record struct Body(double X, double Y);

public sealed class Pi { double sum; public double Step(double e) => e + (sum += 0.01 * e); public double Step(double wanted, double actual) => Step(wanted - actual); }
public sealed class Sogi { public double InPhase, Quadrature; public double Step(double v) { InPhase += 0.03 * (v - InPhase - Quadrature); Quadrature += 0.03 * InPhase; return Quadrature; } }
public sealed class AllPass { double x1, y1; public double Step(double x) { y1 = 0.9 * (y1 - x) + x1; x1 = x; return y1; } }

public class Sequences
{
    readonly Sogi sogiAlpha = new(), sogiBeta = new();
    readonly AllPass shiftAlpha = new(), shiftBeta = new();
    double vAlpha, vBeta, oldAlpha, oldBeta, qvAlpha, qvBeta, posAlpha, posBeta, negAlpha, negBeta;

    public void FromSogis(Ab v)
    {
        qvAlpha = sogiAlpha.Step(v.Alpha);
        qvBeta = sogiBeta.Step(v.Beta);
        posAlpha = 0.5 * (sogiAlpha.InPhase - qvBeta);
        posBeta = 0.5 * (qvAlpha + sogiBeta.InPhase);
        negAlpha = 0.5 * (sogiAlpha.InPhase + qvBeta);
        negBeta = 0.5 * (sogiBeta.InPhase - qvAlpha);
    }

    public void FourSums() { posAlpha = vAlpha - oldBeta; negAlpha = vAlpha + oldBeta; posBeta = vBeta + oldAlpha; negBeta = vBeta - oldAlpha; }
    public Ab FromAllPasses(Ab v) => new(v.Alpha - shiftBeta.Step(v.Beta), v.Beta + shiftAlpha.Step(v.Alpha));
    public Ab OnePhase(Ab v) => new(v.Alpha, shiftAlpha.Step(v.Alpha));
    public void OnePhaseByName(Ab v) { vAlpha = v.Alpha; vBeta = sogiAlpha.Step(v.Alpha); }
    public void OnePhaseDelayed() { vBeta = oldAlpha; oldAlpha = vAlpha; }
    public Ab OnePhaseFromOutputs() => new(sogiAlpha.InPhase, sogiAlpha.Quadrature);
    public double PhaseAOfThePositive(Ab v, Ab earlier) => (v.Alpha - earlier.Beta) / 2;
    public Ab Reactive(Ab v, double p, double q) { double n = v.Alpha * v.Alpha + v.Beta * v.Beta; return new((p * v.Alpha + q * v.Beta) / n, (p * v.Beta - q * v.Alpha) / n); }
    public Ab Perpendicular(double uAlpha, double uBeta) { double wAlpha = uBeta, wBeta = -uAlpha; return new(wAlpha, wBeta); }
    public double Ripple(PosDq vp, NegDq vn, PosDq ip, NegDq im) => vp.D * im.D + vp.Q * im.Q + vn.D * ip.D + vn.Q * ip.Q;
    public double RippleWhenLocked(PosDq vp, NegDq vn, PosDq ip, NegDq im) => vp.D * im.Q + vn.D * ip.Q;
    public double RippleOfPureQ(PosDq vp, NegDq vn, PosDq ip, NegDq im) => vp.D * im.D + vn.Q * ip.Q;
    public double PowerOfTwoCurrents(PosDq v, PosDq i, PosDq load) => v.D * i.D + v.D * load.D;
    public double ProjectedWhenLocked(PosDq v, PosDq i, double cos, double sin) => v.D * i.D * cos + v.D * i.Q * sin;
}

public class Converters
{
    readonly Pi piD = new(), piQ = new(), piP = new(), piVd = new(), piVq = new();
    double idRef, iqRef, pRef, qRef, dRef, gridVoltage, ud, uq, p, q, d;

    public void Powers(PosDq v, PosDq i) { p = 1.5 * v.D * i.D; q = -1.5 * v.D * i.Q; }
    public void References(PosDq v) { idRef = pRef / (1.5 * v.D); iqRef = -qRef / (1.5 * v.D); }
    public void FluxOriented() { idRef = qRef; iqRef = pRef; }
    public void FluxOrientedLoops() { idRef = piQ.Step(qRef - q); iqRef = piP.Step(pRef - p); }
    public void InductiveLine(PosDq wanted, PosDq v) { idRef = piVq.Step(wanted.Q - v.Q); iqRef = -piVd.Step(wanted.D - v.D); }
    public PosDq InductiveLineBySign(PosDq wanted, PosDq v) => new(piVq.Step(wanted.Q - v.Q), piVd.Step(v.D - wanted.D));
    public PosDq InductiveLineByOrder(PosDq wanted, PosDq v) => new(piVq.Step(wanted.Q, v.Q), piVd.Step(v.D, wanted.D));
    public PosDq PhaseShiftControl(PosDq wanted, PosDq i) => new(piQ.Step(i.Q - wanted.Q), piD.Step(wanted.D - i.D));
    public void BothFromTheVoltage(PosDq v, PosDq wanted) { idRef = piD.Step(wanted.D - v.D); iqRef = piQ.Step(v.D - wanted.D); }
    public void BothDroop(PosDq v, double g, double b) { idRef = g * (325 - v.D); iqRef = -b * (325 - v.D); }
    public PosDq Admittance(PosDq v, double g, double b) => new(g * v.D, b * v.D);
    public void Measure(PosDq v) => gridVoltage = v.D;
    public OwnDq Synchronised() => new(gridVoltage, 0);
    public double AmplitudeError(OwnDq v) => gridVoltage - v.D;
    public double Duty(PosDq v, double bus) { d = v.Q / bus; return dRef - d; }
    public PosDq FeedForwardOnD(PosDq u, PosDq v) { ud = u.D + v.D; uq = u.Q; return new(ud, uq); }
    public PosDq Modulation(PosDq v, double vdc) { double md = v.D / vdc, mq = v.Q / vdc; return new(md, mq); }
    public double Trace(PosDq i, NegDq n) { Plot(i.D, i.Q); Plot(i.D, n.Q); Plot(i.Q, i.Q); return 0; }
    public (double X, double Y) Scope(PosDq i, Ab s) => (i.D, s.Beta);
    public (double D, double Q) Worst(PosDq i, NegDq n) => (Math.Abs(i.D), Math.Abs(n.Q));
    static void Plot(double x, double y) { }
}

public class Vehicles
{
    double posX, posY, screenX, screenY, northX, northY, sizeX, sizeY, stickX, stickY, minX, minY, maxX, maxY, tiltX, tiltY;
    readonly Pi pidX = new(), pidY = new();

    public void NorthUp(World ned) { screenX = ned.Y; screenY = -ned.X; }
    public void EnuToNed(World enu) { northX = enu.Y; northY = enu.X; }
    public Body Sticks() => new(stickY, stickX);
    public void Isometric(World p) { screenX = p.X - p.Y; screenY = p.X + p.Y; }
    public void Shear(World p, double k) { screenX = p.X + k * p.Y; screenY = p.Y; }
    public void Oblique(World p, double k) { screenX = p.X + k * p.Y; screenY = k * p.Y; }
    public void Square(World p) { screenX = p.X * sizeX; screenY = p.Y * sizeX; }
    public void Bounds(World p) { minX = Math.Min(minX, p.X); maxX = Math.Max(maxX, p.X); minY = Math.Min(minY, p.Y); maxY = Math.Max(maxY, p.Y); }
    public World[] Corners(World low, World high) => [new(low.X, low.Y), new(high.X, low.Y), new(high.X, high.Y), new(low.X, high.Y)];
    public void Unicycle(Body v, double heading, double dt) { posX += v.X * Math.Cos(heading) * dt; posY += v.X * Math.Sin(heading) * dt; }
    public void UnicycleByDirection(Body v, World direction, double dt) { posX += v.X * direction.X * dt; posY += v.X * direction.Y * dt; }
    public Body LeverArm(Body v, Body arm, double rate) => new(v.X - rate * arm.Y, v.Y + rate * arm.X);
    public void Tilt(Body error) { tiltX = -pidY.Step(error.Y); tiltY = pidX.Step(error.X); }
    public double Cross(World a, World b, World c) => (b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X);
    public double Shoelace(World a, World b) => a.X * b.Y - b.X * a.Y;
    public double Bearing(World to) => Math.Atan2(to.X - posX, to.Y - posY);
    public Vector2 Uniform(World scale) => new((float)scale.X, (float)scale.X);
    public void Covariance(World e, ref double sumX, ref double sumY) { sumX += e.X * e.X; sumY += e.X * e.Y; }
    public void FrontAndRear(Body v, double rate, out double frontY, out double frontX) { frontX = v.X; frontY = v.Y + 1.2 * rate; }
    public double Shadow(World a, World b) => Distance(a.X, b.X);
    public double Line(World a, World b) { double x = a.Y, y = a.Y; y += 0.1 * (x - y); return y + b.Y; }
    static double Distance(double from, double to) => Math.Abs(to - from);
}
