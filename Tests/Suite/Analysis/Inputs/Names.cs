// A line that ends in a rule's id gets that one warning. No other line gets any.
public class Names
{
    float idRef, iqRef, i_alpha, i_beta, Isd, Isq, fluxCurrent, torqueCurrent;
    [InFrame(typeof(Dq), nameof(Dq.Q))] float labelledD;
    float labelledQ;

    public float Id => Measured.Q; // TRF118
    public float Iq { get; set; }
    Dq Measured { get; set; }

    float Error(Dq i) => idRef - i.Q; // TRF118
    float Snake(Ab0 s) => s.Alpha - i_beta; // TRF118
    float Symbols() => iqRef - Isd; // TRF118
    float Purposes(Dq i) => torqueCurrent - i.D; // TRF118
    void Stored(Dq i) => Isd = i.Q; // TRF118
    Dq Swapped(float vd, float vq) => new(vq, vd); // TRF118
    Dq Decoupled(float vd, float vq, Dq i, float x) => new(vq + x * i.D, vd - x * i.Q); // TRF118
    Dq Bare(float d, float q) => new(q, d); // TRF118
    void Arguments(Dq v) => Apply(v.Q, v.D); // TRF118
    void Outputs() => Read(out iqRef, out idRef); // TRF118
    (float D, float Q) Tuple(Dq v) => (v.Q, v.D); // TRF118
    int Untidy(DqQ15 v, short wAvVq, short hVdMean) => v.D - wAvVq; // TRF118
    double Wide(DqWide i, double m_idRef, double m_iqRef) => m_iqRef - i.D; // TRF118

    float LabelWins(Dq i) => labelledD - i.Q;
    float NoTwin(Dq i, float errD) => errD - i.Q;
    float ReactivePower(Dq i, float pRef, float qRef, float dRef) => qRef - i.D;
    float Limit(Dq i, float idMax, float iqMax) => iqMax - i.D;
    Dq QuarterTurn(float vd, float vq) => new(-vq, vd);
    Dq Alignment() => new(iqRef, 0);
    Dq NamedForTheirSources(Dq i, float x) { float dropQ = -x * i.Q, dropD = x * i.D; return new(dropQ, dropD); }
    float Norm(float vd, float vq) => float.Hypot(vq, vd);

    static void Apply(float ud, float uq) { }
    static void Read(out float id, out float iq) => (id, iq) = (1, 2);
}

// With no frame in sight, one pair of names is no evidence.
public class NoFrames
{
    float Search(float bestAlpha, float bestBeta, float nextAlpha, float nextBeta) => nextBeta - bestAlpha;
}

public class Observer
{
    float Residual(float iAlpha, float iBeta, float fluxAlpha, float fluxBeta) => fluxAlpha - iBeta; // TRF118
}

public class Keys
{
    float AmongFloats(Dq i, int id, int iq) => id - i.Q;
}
