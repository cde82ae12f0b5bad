#include "current_loop.h"

/* The motor, the sensors, the timer and the tuning of ../Motor/Drive.cs. */
#define RESISTANCE 0.4f
#define INDUCTANCE_D 0.0006f
#define INDUCTANCE_Q 0.001f
#define MAGNET_FLUX 0.01f
#define POLE_PAIRS 4
#define COUNTS_PER_TURN 16384
#define AMPS_PER_COUNT (1.0f / 128.0f)
#define PERIOD (1.0f / 20000.0f)
#define DELAY (1.5f * PERIOD)
#define BANDWIDTH (2.0f * 3.14159265f * 500.0f)
static const PwmTimer pwm = { .Period = 4200, .Lowest = 50, .Highest = 4100 };

/* A binary angle has 2^32 steps to the turn. */
#define STEPS_PER_RADIAN (2147483648.0f / 3.14159265f)

/* A PI controller on each axis. A rate of PERIOD * R / L cancels the winding's pole. */
static const Dq gain = { .D = BANDWIDTH * INDUCTANCE_D, .Q = BANDWIDTH * INDUCTANCE_Q };
static const Dq rate = { .D = PERIOD * RESISTANCE / INDUCTANCE_D, .Q = PERIOD * RESISTANCE / INDUCTANCE_Q };

static Dq per_axis(Dq factors, Dq value)
{
    return (Dq){ .D = factors.D * value.D, .Q = factors.Q * value.Q };
}

PwmCounts current_loop_tick(CurrentLoop *loop, const Inputs *inputs)
{
    const Abc shunts = {
        .A = AMPS_PER_COUNT * (float)(inputs->adc.a - loop->offsets.a),
        .B = AMPS_PER_COUNT * (float)(inputs->adc.b - loop->offsets.b),
        .C = AMPS_PER_COUNT * (float)(inputs->adc.c - loop->offsets.c),
    };
    const int32_t angle = Angles_BinaryFromEncoder(inputs->encoder, COUNTS_PER_TURN, POLE_PAIRS);

    /* The last tick's counts say which shunt had the least time to settle. */
    const Dq current = Dq_FromAbc(Abc_WithBestTwo(shunts, loop->counts), SinCosF_FromBinaryAngle(angle));

    const Dq flux = { .D = (INDUCTANCE_D * current.D) + MAGNET_FLUX, .Q = INDUCTANCE_Q * current.Q };
    const Dq decoupling = Dq_SpeedVoltage(flux, inputs->speed);

    const Dq error = Dq_Subtract(inputs->target, current);
    const Dq wanted = Dq_Add(Dq_Add(per_axis(gain, error), loop->integral), decoupling);

    /* While the motor brakes, giving d the voltage first would latch the loop at the limit. */
    const Axis first = (decoupling.D > 0.0f) ? Axis_Y : Axis_X;
    const Dq voltage = Dq_LimitLengthFirst(wanted, Dq_MaximumLengthWithin(inputs->bus, pwm), first);

    /* The integral follows the output that the limit granted, so it cannot wind up. */
    const Dq granted = Dq_Subtract(voltage, decoupling);
    loop->integral = Dq_Add(loop->integral, per_axis(rate, Dq_Subtract(granted, loop->integral)));

    /* The sum is unsigned so that it may wrap. */
    const int32_t advance = (int32_t)(DELAY * STEPS_PER_RADIAN * inputs->speed);
    const int32_t ahead = (int32_t)((uint32_t)angle + (uint32_t)advance);
    loop->counts = Abc_SpaceVectorCounts(Dq_ToAbc(voltage, SinCosF_FromBinaryAngle(ahead)), inputs->bus, pwm);
    return loop->counts;
}
