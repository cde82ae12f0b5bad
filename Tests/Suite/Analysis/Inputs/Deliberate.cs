// Code that crosses axes or frames on purpose, each kind beside the mistake that it looks like.
public class Displays
{
    Screen HeadingUp(Boat v, Screen centre) => new(centre.X - 50 * v.Y, centre.Y - 50 * v.X);
    Boat Joystick(Screen stick, float top) => new(-stick.Y * top, -stick.X * top, 0);
    Earth Drift(Boat v, Earth place, float dt) => new(place.X + dt * v.X, 0, 0); // TRF101
    float NoFactor(Boat v, Screen centre) => centre.X - v.X; // TRF107
}

[Cartesian] public partial record struct Ned(float X, float Y, float Z);
public class Remappings
{
    Earth FromNed(Ned v) => new(v.Y, v.X, -v.Z);
    Screen Plan(Earth v) => new(v.X, -v.Y);
    Screen SideView(Earth v) => new() { X = v.X, Y = v.Z };
    Earth Copied(Ned v) => new(v.X, v.Y, v.Z); // TRF108
    Boat Related(Earth v) => new(v.Y, v.X, -v.Z); // TRF108
}
