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

    Vector2f InTwoSteps(Vector2f v) { var t = v; t.X = v.Y; t.Y = v.X; t.X = -t.X; return t; }
    Vector2f ThenNegated(Vector2f v) { var t = new Vector2f(v.Y, v.X); t.X = -t.X; return t; }
    Vector2f Unit(Vector2f v) => new Vector2f(v.Y, v.X) / v.Length();
    Vector3f StressRow(Vector3f normal, Vector3f shear) => new(normal.X, shear.Z, shear.Y);
    Vector2f Octant(Vector2f centre, Vector2f p) => new(centre.X + p.Y, centre.Y + p.X);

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
    ScreenPoint Knob(ScreenPoint p, Vector2f box) => new(p.X + box.Y / 2, p.Y + box.Y / 2);
    void Stepped(ref Vector3f at, Vector2f wheel) { at.X += wheel.Y; at.Y += wheel.Y; }
    float Isometric(Vector2f cell, ScreenVector tile) => cell.X * tile.X / 2 - cell.Y * tile.X / 2;
    Vector3f OnTheGround(Vector3f p, Vector3f drag) => new(p.X + drag.X, p.Y, p.Z + drag.Y);
    Vector3f Cylinder(Vector3f scale) => new(scale.X, scale.Y, scale.X);
    bool Slabs(Vector3f near, Vector3f far) => near.X > far.Y || near.Y > far.X || near.X > far.Z || near.Z > far.X;
    Vector3f Corner(Vector3f centre, Vector3f size) => new(centre.X + size.X, centre.Y + size.Y, centre.Z + size.X);
    void Scrolled(ref Vector2f at, Vector2f wheel, bool shift) { if (shift) at.X += wheel.Y; else at.Y += wheel.Y; }
    static float Mix(float seed) => seed * seed % 289;

    Vector2f Scaled(Vector2f v, float k) => new(k * v.X, k * v.X); // TRF119
    Vector3f Lifted(Vector2f v) => new(v.X, v.X, 0); // TRF119
    Vector3f Third(Vector3f a, Vector3f b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Y); // TRF106
    Vector3f Second(Vector3f a, Vector3f b) => new(a.X - b.X, a.Y - b.Z, a.Z - b.Z); // TRF106
    void Added(ref Vector3f a, Vector3f b) { a.X += b.X; a.Y += b.Y; a.Z += b.X; } // TRF106
    bool Same(Vector2f a, Vector2f b) => a.X == b.X && a.Y == b.X; // TRF106
    bool Inside(Vector2f p, Vector2f lo, Vector2f hi) => p.X >= lo.X && p.X <= hi.X && p.Y >= lo.Y && p.Y <= hi.X; // TRF106
    float Blocks(Vector2f a, Vector2f b) => MathF.Abs(a.X - b.X) + MathF.Abs(a.Y - b.X); // TRF106
    Vector3f Copied(Vector3f a) => new(a.X, a.Y, a.Y); // TRF109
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

    float Gap(Camera a, LeftHanded b) => a.Y + b.Y;
    Boat Derivative(Earth v, SinCosF t) => new(v.Y * t.Cos - v.X * t.Sin, -v.X * t.Cos - v.Y * t.Sin, 0);
    Boat Extent(Earth v, float t)
    {
        float cos = MathF.Abs(MathF.Cos(t)), sin = MathF.Abs(MathF.Sin(t));
        return new(v.X * cos + v.Y * sin, v.X * sin + v.Y * cos, v.Z);
    }

    float north, east;
    void Keep(Earth v) => (north, east) = (v.X, v.Y);
    Boat BySmallAngle(float yaw) => new(north + yaw * east, east - yaw * north, 0);
    static float Across(Vector2f v) => v.X;
    static float Down(Vector2f v) => v.Y;
    Vector2f Clockwise(Vector2f p, Vector2f image) => new(Down(image) - 1 - Down(p), Across(p));

    float WrongGap(Camera a, LeftHanded b) => a.Y - b.Y; // TRF104
    LeftHanded Copied(Camera v) => new(v.X, v.Y, v.Z); // TRF108
    Earth NotTurned(Boat v, Vector3 drift) => Earth.FromVector3(v.ToVector3() + drift); // TRF111
}

[Cartesian] public partial record struct Plane(float Alpha, float Beta);
[Cartesian] public partial record struct PlaneQ31(int Alpha, int Beta);

public class Letters
{
    float OfADrive(Plane target, Plane i) => target.Alpha - i.Beta; // TRF106
    PlaneQ31 BitsOfADrive(Plane i) => Unsafe.As<Plane, PlaneQ31>(ref i); // TRF110
    float OfAComplexNumber(Dq i) { var (c, d) = i; return c * d; }
    float OfAnAxis(Dq i) { var (_, d) = i; return d; } // TRF109
}
