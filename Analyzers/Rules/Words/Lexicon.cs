namespace Transforms.Analyzers.Words;

/// <summary>Every word that the analyzers know, in one list for each concept.</summary>
/// <remarks>A word that accuses must be certain, and one that excuses also hides true mistakes. Each has a test.</remarks>
public static class Lexicon
{
    // Angles and their units.
    public static readonly Vocabulary Angle = new("angle angles ang theta θ phi", doubtful: "th phase position pos");
    public static readonly Vocabulary Sine = new("sin sine", doubtful: "s sn st sth stheta");
    public static readonly Vocabulary Cosine = new("cos cosine", doubtful: "c cs ct cth ctheta");
    public static readonly Vocabulary Arc = new("arc a");
    public static readonly Vocabulary Degrees = new("deg degs degree degrees");
    public static readonly Vocabulary Radians = new("rad radian radians");
    public static readonly Vocabulary Turns = new("turns revs revolutions rotations");
    public static readonly Vocabulary BinaryAngle = new("binary encoder bam q");
    public static readonly Vocabulary Increment = new("step delta increment trim correction");
    public static readonly Vocabulary Gap = new("err diff difference residual slip advance lead lag bias");
    public static readonly Vocabulary RoundAngle = new("fifteen thirty forty sixty ninety hundred");
    public static readonly Vocabulary Compass = new("heading bearing azimuth compass course");
    public static readonly Vocabulary Attitude = new("tilt attitude angle cos cosine");
    public static readonly Vocabulary Mechanical = new("mech mechanical", doubtful: "shaft m");
    public static readonly Vocabulary Electrical = new("el elec elect electric electrical", doubtful: "e");
    public static readonly Vocabulary Poles = new("pole poles pair pairs polepairs pp npp");
    public static readonly Vocabulary Sign = new("sign dir direction polarity");
    public static readonly Vocabulary Ratio = new("per over inv inverse reciprocal");
    public static readonly Vocabulary Offset = new("to from offset error zero");
    public static readonly Vocabulary BeforeResult = new("to");
    public static readonly Vocabulary BeforeSource = new("from");
    public static readonly Vocabulary Harmonic = new("harmonic harmonics ripple third fifth sixth seventh");
    public static readonly Vocabulary MainFrame = new("d q dq qd 0 t rotor motor frame current voltage");

    // Speed and time.
    public static readonly Vocabulary Speed = new(
        "speed spd velocity vel rpm freq frequency hz omega ω we wr",
        doubtful: "w ws wm wn wg wl wc wel"
    );

    /// <summary>A speed in a drive, and as often an angle in geometry.</summary>
    public static readonly Vocabulary Omega = new("omega ω");

    /// <summary>No angle, but not always a speed that couples the axes, as in <c>slewRate</c>.</summary>
    public static readonly Vocabulary Rate = new("rate");

    /// <summary>What a speed's name may say besides. Any other word may make an angle of it, as in <c>omegaT</c>.</summary>
    public static readonly Vocabulary KindOfSpeed = new(
        "r s g h f n 0 angular sec second dpp rotor motor stator grid line mains sync synchronous slip pll "
            + "yaw pitch roll encoder flux est estimate estimated hat obs observed meas measured actual filt filtered "
            + "avg average ref reference target cmd command set nom nominal base last prev previous"
    );

    public static readonly Vocabulary Time = new(
        "ts dt time period seconds elapsed delay tick ticks index",
        doubtful: "t k n"
    );

    public static readonly Vocabulary Rpm = new("rpm erpm krpm");
    public static readonly Vocabulary Hertz = new("hz hertz");
    public static readonly Vocabulary Second = new("sec second", doubtful: "s");

    /// <summary>A factor that may hold the unit of a speed, as a motor's constant does.</summary>
    public static readonly Vocabulary Conversion = new("to ke kv rpm hz");

    // Axial vectors.
    public static readonly Vocabulary Axial = new("torque torques gyro gyroscope omega ω angvel");
    public static readonly Vocabulary Angular = new("angular ang rotational");

    /// <summary>What is axial if it is angular.</summary>
    public static readonly Vocabulary Motion = new("velocity velocities vel rate rates speed acceleration momentum");

    // Quantities.
    public static readonly Vocabulary Voltage = new("volt volts voltage voltages emf bemf", doubtful: "v u");
    public static readonly Vocabulary Current = new("current currents amps ampere amperes", doubtful: "i");
    public static readonly Vocabulary Flux = new("flux psi ψ");
    public static readonly Vocabulary Latest = new("current");

    /// <summary>What the latest value is set against.</summary>
    public static readonly Vocabulary Succession = new(
        "previous prev last old before next new target desired wanted goal"
    );
    public static readonly Vocabulary Limit = new("limit lim max maximum bound hi high upper");
    public static readonly Vocabulary Integral = new("integral integrator int sum");
    public static readonly Vocabulary Inductance = new("l ls lm ind inductance");
    public static readonly Vocabulary Winding = new("resistance inductance");
    public static readonly Vocabulary Impedance = new("z zs zl impedance impedances admittance");
    public static readonly Vocabulary Magnet = new("magnet pm flux psi ψ lambda");
    public static readonly Vocabulary Active = new("active a equivalent extended");

    /// <summary>The two inputs of a controller.</summary>
    public static readonly Vocabulary LoopInput = new("ref reference setpoint sp meas measured sensed feedback fb");
    public static readonly Vocabulary Subscript = new("d q dq qd alpha beta ab abc a b c s");

    /// <summary>What a quantity's name may say besides.</summary>
    public static readonly Vocabulary KindOfQuantity = new(
        "cmd command set demand request requested actual "
            + "est estimate estimated hat filt filtered raw error err limited min rated nominal peak applied out output "
            + "bus dc link supply battery phase stator rotor grid line motor load magnet linkage back m"
    );

    // Words for the two axes of a plane, in their order.
    public static readonly Vocabulary Purpose = new("flux torque");
    public static readonly Vocabulary Direction = new("forward left");

    // What stands beside an axis in a name.
    public static readonly Vocabulary Signal = new("i v u is vs us", doubtful: "e psi lambda flux emf current voltage");
    public static readonly Vocabulary ControlLoop = new("current voltage amps volts pi pid regulator");
    public static readonly Vocabulary Reactance = new("xl xs xd xq xf reactance");
    public static readonly Vocabulary PlainGain = new("k g gain");

    /// <summary>A factor that changes a value's size, and not its axis.</summary>
    public static readonly Vocabulary Scale = new("scale scaling lsb normalize normalise gain kp");
    public static readonly Vocabulary Tolerance = new("eps epsilon tol tolerance");

    /// <summary>A gain, a machine's parameter, a limit or a size, which may rightly serve both axes.</summary>
    public static readonly Vocabulary Setting = new(
        "k kp ki kd kf kr kaw kc kb kt ka kv g gain gains coeff coef coefficient factor scale ratio weight weights "
            + "l ls lr lm ld lq lsd lsq ind r rs rd rq xd xq inductance resistance reactance impedance tau bandwidth bw "
            + "max min maximum minimum limit limits lim bound bounds sat ceiling floor room headroom cap upper lower "
            + "nom nominal rated base peak amplitude amp ampl magnitude mag abs norm rms length level sq squared sqr "
            + "threshold deadband band hysteresis margin step slew sigma variance noise cost "
            + "size width height radius half extent extents spacing zoom dpi"
    );

    /// <summary>A value that is a quarter turn from the axis that it came from.</summary>
    public static readonly Vocabulary Quadrature = new(
        "q quad quadrature lag lagged lagging lead shift shifted delay delayed perp ortho orthogonal 90 qv qi qu j "
            + "cross coupling coupled decouple decoupling wl"
    );

    /// <summary>What a type's name says of a vector, other than its space.</summary>
    public static readonly Vocabulary KindOfVector = new(
        "vector vec point size offset position pos location coordinate direction normal vertex float double int"
    );

    // What a method does.
    public static readonly Vocabulary Norm = new("hypot norm magnitude mag length modulus amplitude abs distance");
    public static readonly Vocabulary Getter = new("get read");
    public static readonly Vocabulary Setter = new("set write");
    public static readonly Vocabulary Advance = new("update step tick next process run");

    // What is done on purpose.
    public static readonly Vocabulary Negation = new("neg negate negation negative negated minus");
    public static readonly Vocabulary Reversal = new(
        "mirror mirrored reverse reversed swapped flipped acb",
        doubtful: "backward backwards counter conj conjugate cw clockwise anticlockwise"
    );

    /// <summary>A member that takes the phases in the order a, c, b.</summary>
    public static readonly Vocabulary PhaseOrder = new("acb rotation reverse");

    /// <summary>An option that exchanges two axes.</summary>
    public static readonly Vocabulary Exchange = new(
        "swap flip invert inverted exchange exchanged crossed transpose transposed portrait landscape"
    );

    /// <summary>A member whose very job is to exchange two values.</summary>
    public static readonly Vocabulary Transposition = new("transpose transposed complement", doubtful: "complementary");
    public static readonly Vocabulary Expectation = new("assert expect expected should");
    public static readonly Vocabulary Tie = new("tie tied join joined shorted bridged paralleled fault");
    public static readonly Vocabulary Digest = new("checksum hash digest crc", doubtful: "sink");

    /// <summary>Beside these, a sink and a complement are parts of a drive.</summary>
    public static readonly Vocabulary Hardware = new("heat thermal load current voltage power filter pwm");

    // Formulas that are written by hand.
    public static readonly Vocabulary Mathematical = new(
        "sqrt sq root rt half halves third thirds one two three pi tau sin cos clarke frac"
    );

    public static readonly Vocabulary Amplitude = new("rms peak");
    public static readonly Vocabulary Power = new("power pwr watt watts");
    public static readonly Vocabulary Total = new("total tot sum combined overall aggregate all pair twin");

    /// <summary>A power of one phase, on another base or of a signal, or something that only has the word in it.</summary>
    public static readonly Vocabulary OtherPower = new(
        "factor ratio angle sign direction invariant variant per phase single third half raw unscaled scaled dot "
            + "signal noise cross spectrum proxy index relative dq qd dual both"
    );

    /// <summary>Bases that make a power's factor 1. An adaptive observer compares two powers, so it drops both factors.</summary>
    public static readonly Vocabulary PerUnit = new("pu unit perunit norm normalised normalized base mras");
}
