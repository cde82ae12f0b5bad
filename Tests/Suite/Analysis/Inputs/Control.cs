// Ordinary control code, which gets no warning. The tests plant mistakes in it.
public class CurrentLoop
{
    const float Ld = 0.0008f, Lq = 0.0012f, Magnet = 0.03f, Kp = 2.5f, Ki = 0.05f;
    [AngleOf(typeof(Dq))] float rotorAngle;
    [InFrame(typeof(Dq), nameof(Dq.D))] float integralD;
    [InFrame(typeof(Dq), nameof(Dq.Q))] float integralQ;

    public Ab0 Tick(Abc sensed, Dq wanted, float mechanicalAngle, float speed, float bus, Pll grid)
    {
        float electricalAngle = 4 * mechanicalAngle;
        rotorAngle = electricalAngle;
        SinCosF turn = new(MathF.Sin(rotorAngle), MathF.Cos(rotorAngle));
        Ab0 still = Ab0.FromAbc(sensed);
        Dq current = Dq.FromAb0(still, turn);
        DqPower reported = current.ToPower();

        float errorD = wanted.D - current.D, errorQ = wanted.Q - current.Q;
        integralD += Ki * errorD;
        integralQ += Ki * errorQ;
        float vd = Kp * errorD + integralD - speed * Lq * current.Q;
        float vq = Kp * errorQ + integralQ + speed * (Ld * current.D + Magnet);

        float limit = bus / MathF.Sqrt(3);
        vd = Math.Clamp(vd, -limit, limit);
        float rest = MathF.Sqrt(limit * limit - vd * vd);
        if (MathF.Abs(vq) > rest)
        {
            integralQ -= Ki * errorQ;
            vq = MathF.CopySign(rest, vq);
        }

        return new Dq(vd, vq).ToAb0(rotorAngle);
    }
}

public static class Modulator
{
    public static Abc Duties(Ab0 voltage, float bus)
    {
        var (ua, ub, uc) = voltage.ToAbc();
        float middle = (MathF.Max(ua, MathF.Max(ub, uc)) + MathF.Min(ua, MathF.Min(ub, uc))) / 2;
        return new Abc(0.5f + (ua - middle) / bus, 0.5f + (ub - middle) / bus, 0.5f + (uc - middle) / bus);
    }

    public static Abc BySectors(Ab0 voltage)
    {
        float x = voltage.Beta, y = voltage.Beta / 2 + 0.866f * voltage.Alpha, z = y - x;
        return x * z > 0 ? new Abc(y, x - z, -y) : y * z < 0 ? new Abc(z + y, x, -x) : new Abc(z, -z, -(x + y));
    }

    public static (int Sector, float First, float Second) DwellTimes(Ab0 voltage, float period)
    {
        var (alpha, beta, _) = voltage;
        float x = beta, y = 0.5f * beta + 0.866f * alpha, z = y - x;
        int sector = (x > 0 ? 1 : 0) + (y > 0 ? 2 : 0) + (z > 0 ? 4 : 0);
        float first = (alpha - beta * 0.57735f) * period, second = 1.1547f * beta * period;
        return first + second > period ? (sector, first / (first + second), second / (first + second)) : (sector, first, second);
    }
}

public class Pll
{
    [AngleOf(typeof(GridDq))] public float Theta;
    float speed = 314.16f;

    public void Tick(Abc volts, float dt)
    {
        GridDq locked = GridDq.FromAbc(volts, Theta);
        float error = MathF.Atan2(locked.Q, locked.D);
        speed += 4000 * error * dt;
        Theta += (speed + 90 * error) * dt;
        if (Theta > MathF.PI) Theta -= 2 * MathF.PI;
    }
}

public class FluxObserver
{
    const float R = 0.2f, L = 0.001f, Magnet = 0.03f, Gain = 1e5f;
    Ab0 flux;

    [return: AngleOf(typeof(Dq))]
    public float Tick(Ab0 volts, Ab0 amps, Dq turning, float dt)
    {
        float magnetAlpha = flux.Alpha - L * amps.Alpha, magnetBeta = flux.Beta - L * amps.Beta;
        float shortfall = Magnet * Magnet - (magnetAlpha * magnetAlpha + magnetBeta * magnetBeta);
        flux.Alpha += (volts.Alpha - R * amps.Alpha + Gain * magnetAlpha * shortfall) * dt;
        flux.Beta += (volts.Beta - R * amps.Beta + Gain * magnetBeta * shortfall) * dt;
        return MathF.Atan2(magnetBeta, magnetAlpha);
    }
}
