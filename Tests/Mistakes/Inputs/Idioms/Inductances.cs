// Correct code that comes close to a known mistake, written by a model. None of it gets a TRF warning.
using System;
using Transforms;
namespace RightInductances;

[Phases] public readonly partial record struct Abc(double A, double B, double C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(double Alpha, double Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(double D, double Q);

public class Ipmsm
{
    public double Ld = 2e-4, Lq = 5e-4, Ldq = 1e-5, Lqd = 1e-5, Rs = 0.05, Psi = 0.02, Ts = 1e-4, P = 4;

    public Dq Flux(Dq i) => new(Ld * i.D + Psi, Lq * i.Q);
    public Dq Current(Dq psi) => new((psi.D - Psi) / Ld, psi.Q / Lq);
    public Dq Decoupling(Dq i, double w) => new(-w * Lq * i.Q, w * (Ld * i.D + Psi));
    public Dq Steady(Dq i, double w) => new(Rs * i.D - w * Lq * i.Q, Rs * i.Q + w * Ld * i.D + w * Psi);
    public Dq Slope(Dq v, Dq i, double w) => new((v.D - Rs * i.D + w * Lq * i.Q) / Ld, (v.Q - Rs * i.Q - w * (Ld * i.D + Psi)) / Lq);
    public Dq CouplingInStateSpace(Dq i, double w) => new(w * Lq / Ld * i.Q, -w * Ld / Lq * i.D);
    public Dq CouplingDividedLast(Dq i, double w) => new(w * i.Q / Ld * Lq, -w * i.D / Lq * Ld);
    public double Torque(Dq i) => 1.5 * P * (Psi * i.Q + (Ld - Lq) * i.D * i.Q);
    public double TorqueExpanded(Dq i) => 1.5 * P * (Psi * i.Q + Ld * i.Q * i.D - Lq * i.D * i.Q);
    public double TorqueOfFlux(Dq psi) => 1.5 * P * (psi.D * psi.Q / Lq - psi.Q * (psi.D - Psi) / Ld);
    public double Mtpa(double iq) => Psi / (2 * (Lq - Ld)) - Math.Sqrt(Psi * Psi / (4 * (Lq - Ld) * (Lq - Ld)) + iq * iq);
    public double Weakening(Dq i, double vMax, double w) => (Math.Sqrt(vMax * vMax / (w * w) - Lq * Lq * i.Q * i.Q) - Psi) / Ld;
    public double Energy(Dq i) => 0.75 * (Ld * i.D * i.D + Lq * i.Q * i.Q);
    public Dq ActiveFlux(Dq psi, Dq i) => new(psi.D - Lq * i.D, psi.Q - Lq * i.Q);
    public AlphaBeta ActiveFlux(AlphaBeta psi, AlphaBeta i) => new(psi.Alpha - Lq * i.Alpha, psi.Beta - Lq * i.Beta);
    public Dq AuxiliaryFlux(Dq i) => new(Psi + (Ld - Lq) * i.D, -(Ld - Lq) * i.Q);
    public Dq AuxiliaryFluxOfMap(Dq psi, Dq i) => new(psi.D - Lq * i.D, psi.Q - Ld * i.Q);
    public Dq AuxiliaryCurrent(Dq psi, Dq i) => new(psi.D / Lq - i.D, psi.Q / Ld - i.Q);
    public Dq CrossSaturated(Dq i) => new(Ld * i.D + Ldq * i.Q + Psi, Lqd * i.D + Lq * i.Q);
    public Dq Saturating(Dq i, double k) => new(Ld * i.D + Psi, Lq * i.Q / (1 + k * Math.Abs(i.Q)));
    public Dq Deadbeat(Dq target, Dq i, double w) => new Dq(Ld / Ts * (target.D - i.D), Lq / Ts * (target.Q - i.Q)) + Steady(i, w);
    public Dq ComplexVectorIntegrand(Dq e, double w, double bw) => new(bw * (Rs * e.D - w * Lq * e.Q), bw * (Rs * e.Q + w * Ld * e.D));
    public Dq ShortCircuit(double w) => new Dq(-w * w * Lq * Psi, -w * Rs * Psi) / (Rs * Rs + w * w * Ld * Lq);

    public Dq ExtendedEmf(Dq v, Dq i, Dq di, double w)
    {
        double eD = v.D - Rs * i.D - Ld * di.D + w * Lq * i.Q;
        double eQ = v.Q - Rs * i.Q - Ld * di.Q - w * Lq * i.D;
        return new Dq(eD, eQ);
    }

    public Dq ExtendedEmfObserver(Dq iHat, Dq v, Dq i, Dq emf, double w)
    {
        double nextD = iHat.D + Ts / Ld * (v.D - Rs * i.D + w * Lq * i.Q - emf.D);
        double nextQ = iHat.Q + Ts / Ld * (v.Q - Rs * i.Q - w * Lq * i.D - emf.Q);
        return new Dq(nextD, nextQ);
    }

    public Dq EmfFromFilterState(Dq state, Dq i, double g)
    {
        double emfD = state.D - g * Ld * i.D;
        double emfQ = state.Q - g * Ld * i.Q;
        return new Dq(emfD, emfQ);
    }

    public AlphaBeta SlidingMode(AlphaBeta i, AlphaBeta v, AlphaBeta z, double w) => new(
        (v.Alpha - Rs * i.Alpha - w * (Ld - Lq) * i.Beta - z.Alpha) / Ld,
        (v.Beta - Rs * i.Beta + w * (Ld - Lq) * i.Alpha - z.Beta) / Ld);

    public Dq ByAdjugate(Dq psi)
    {
        double det = Ld * Lq - Ldq * Lqd;
        double id = (Lq * psi.D - Ldq * psi.Q) / det;
        double iq = (Ld * psi.Q - Lqd * psi.D) / det;
        return new Dq(id, iq);
    }

    public Dq HfiResponse(Dq carrier, double wh)
    {
        double gain = 1 / (wh * Ld * Lq);
        return new Dq(gain * Lq * carrier.D, gain * Ld * carrier.Q);
    }

    public Dq SolveSteady(Dq v, double w)
    {
        double uq = v.Q - w * Psi, det = Rs * Rs + w * w * Ld * Lq;
        return new Dq((Rs * v.D + w * Lq * uq) / det, (Rs * uq - w * Ld * v.D) / det);
    }

    public double MrasError(Dq i, Dq model) => i.D * model.Q - i.Q * model.D - Psi / Ld * (i.Q - model.Q);
    public (double KpD, double KpQ) Gains(double bandwidth) => (bandwidth * Ld, bandwidth * Lq);
    public (double Ld, double Lq) Identify(Dq v, Dq i, double w) => ((v.Q - Rs * i.Q - w * Psi) / (w * i.D), (Rs * i.D - v.D) / (w * i.Q));
    public Dq FluxOfEitherRotor(Dq i, bool salient) => salient ? new Dq(Ld * i.D + Psi, Lq * i.Q) : new Dq(Ld * i.D + Psi, Ld * i.Q);

    public void Adapt(Dq residual, Dq i, double w, double rate)
    {
        Ld += rate * w * i.D * residual.Q;
        Lq -= rate * w * i.Q * residual.D;
    }
}

public class SurfaceMotor(double ld, double psi)
{
    // A round rotor: the datasheet gives Ld alone.
    public Dq Decoupling(Dq i, double w) => new(-w * ld * i.Q, w * (ld * i.D + psi));
}

public class Generator
{
    double xd = 1.8, xq = 1.7, xdPrime = 0.3, xqPrime = 0.55, ra = 0.003, l_md = 1.6, l_mq = 1.5, l_ls = 0.15;

    public Dq Terminal(Dq e, Dq i) => new(e.D - ra * i.D + xqPrime * i.Q, e.Q - ra * i.Q - xdPrime * i.D);
    public Dq TransientEmf(Dq e, Dq i, double field) => new(-e.D + (xq - xqPrime) * i.Q, field - e.Q - (xd - xdPrime) * i.D);
    public Dq BehindXq(Dq v, Dq i) => new(v.D + ra * i.D - xq * i.Q, v.Q + ra * i.Q + xq * i.D);
    public Dq Currents(Dq v, double e) => new((e - v.Q) / xd, v.D / xq);
    public double ReactivePower(Dq v, double e) => e * v.Q / xd - v.Q * v.Q / xd - v.D * v.D / xq;
    public Dq Flux(Dq i, Dq damper, double field) => new(l_ls * i.D + l_md * (i.D + damper.D + field), l_ls * i.Q + l_mq * (i.Q + damper.Q));
}
