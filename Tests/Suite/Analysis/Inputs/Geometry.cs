// What geometry does with its axes on purpose, each kind beside the mistake that is still reported.
[Cartesian] public partial record struct Vector2f(float X, float Y);
[Cartesian] public partial record struct Vector2i(int X, int Y);
[Cartesian] public partial record struct Vector3f(float X, float Y, float Z) { public Vector3f Other => new(Y, X, Z); }
[Cartesian] public partial record struct ScreenPoint(float X, float Y);
[Cartesian] public partial record struct ScreenVector(float X, float Y);
[Cartesian] public partial record struct DataPoint(float X, float Y);
[Cartesian] public partial record struct Camera(float X, float Y, float Z);
[Linear(typeof(Camera), 1, 0, 0,  0, -1, 0,  0, 0, 1)] public partial record struct LeftHanded(float X, float Y, float Z);

public unsafe class Spaces
{
    Screen Dropped(Earth v) => new(v.X, v.Y);
    void Pushed(ref Earth total, Screen push) { total.X += push.X; total.Y += push.Y; }
    ScreenPoint Moved(ScreenPoint p, ScreenVector by) => new(p.X + by.X, p.Y + by.Y);
    Screen OfAnySpace(Vector2f v) => new(v.X, v.Y);
    Vector2f Viewed(Vector3f v) => Unsafe.As<Vector3f, Vector2f>(ref v);
    Vector2i Bits(Vector2f v) => *(Vector2i*)&v;
    void OnTheGround(Vector2f v) { var (x, z) = v; }

    Camera Copied(Earth v) => new(v.X, v.Y, v.Z); // TRF108
    float TwoSpaces(ScreenPoint p, DataPoint q) => p.X - q.X; // TRF107
    Span<Vector2f> AllViewed(Span<Vector3f> all) => MemoryMarshal.Cast<Vector3f, Vector2f>(all); // TRF110
    void NamedTheOtherWay(Vector2f v) { var (y, x) = v; } // TRF109
}

public class Matrices
{
    Vector3f row0, row1, row2;
    Vector3f Column() => new(row0.Y, row1.Y, row2.Y);
    Vector2f Antidiagonal(Vector2f[] rows) => new(rows[0].Y, rows[1].X);
    float Trace() => row0.X + row1.Y + row2.Z;
    bool Largest() => row0.X > row1.Y;
    void Symmetric() { row1.X = row0.Y; row2.X = row0.Z; row2.Y = row1.Z; }
    void SetColumn(Vector3f value) { row0.X = value.X; row1.X = value.Y; row2.X = value.Z; }
}

public class Exchanges
{
    Vector2f Yx(Vector2f v) => new(v.Y, v.X);
    Vector3f YUpToZUp(Vector3f v) => new(v.X, v.Z, v.Y);
    Vector3f Cycled(Vector3f n) => new(n.Y, n.Z, n.X);
    Vector2f Oriented(Vector2f box, bool isVertical) => isVertical ? new(box.Y, box.X) : new(box.X, box.Y);
    void InPlace(ref Vector2f v) => (v.X, v.Y) = (v.Y, v.X);
    Vector2f Normal(Vector2f[] corners) => new(corners[0].Y - corners[1].Y, corners[1].X - corners[0].X);
    Vector2f NormalInSteps(Vector2f a, Vector2f b) { float first = b.Y - a.Y, second = a.X - b.X; return new(first, second); }

    Vector2f Plain(Vector2f v) => new(v.Y, v.X); // TRF109
    Vector3f Upright(Vector3f v) => new(v.X, v.Z, v.Y); // TRF109
    Vector2f InSteps(Vector2f a, Vector2f b) { float dx = b.X - a.X, dy = b.Y - a.Y; return new(dy, dx); } // TRF109
    Vector2f InSums(Vector2f a, Vector2f b) => new(
        a.X - b.Y, // TRF106
        a.Y - b.X); // TRF106
    void Labelled(Earth v, [InFrame(typeof(Earth), "X")] out float north) => north = v.Y; // TRF111
}

public class Twins
{
    Vector2f Square(Vector2f box) => new(box.X, box.X);
    Vector2f Diagonal(float hx, float hy) => new(2 * hx, 2 * hx);
    Vector3f OfAQuaternion(Quaternion q) => new(q.X, q.X, q.W);
    Vector3f Xxy(Vector2f v) => new(v.X, v.X, v.Y);
    float Hashed(Vector3f column, Vector2f cell) { float p = Mix(column.X + cell.Y); p = Mix(column.Y + cell.Y); return p; }
    static float Mix(float seed) => seed * seed % 289;

    Vector2f Scaled(Vector2f v, float k) => new(k * v.X, k * v.X); // TRF119
    Vector3f Lifted(Vector2f v) => new(v.X, v.X, 0); // TRF119
    float Step(Vector2f[] path, int at)
    {
        float dx = path[at + 1].Y - path[at].X; // TRF119
        float dy = path[at + 1].Y - path[at].Y;
        return dx * dy;
    }
}

public class Turns
{
    LeftHanded Spin(Camera rate) => new(-rate.X, rate.Y, -rate.Z);
    Earth ByQuaternion(Boat v, Earth u, float w)
    {
        float tx = 2 * (u.Y * v.Z - u.Z * v.Y), ty = 2 * (u.Z * v.X - u.X * v.Z), tz = 2 * (u.X * v.Y - u.Y * v.X);
        return new(v.X + w * tx + (u.Y * tz - u.Z * ty), v.Y + w * ty + (u.Z * tx - u.X * tz), v.Z + w * tz + (u.X * ty - u.Y * tx));
    }

    LeftHanded Copied(Camera v) => new(v.X, v.Y, v.Z); // TRF108
    Earth NotTurned(Boat v, Vector3 drift) => Earth.FromVector3(v.ToVector3() + drift); // TRF111
}

public class Letters
{
    float OfAComplexNumber(Dq i) { var (c, d) = i; return c * d; }
    float OfAnAxis(Dq i) { var (_, d) = i; return d; } // TRF109
}
