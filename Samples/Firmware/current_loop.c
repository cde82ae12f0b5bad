#include "current_loop.h"

/* The motor, the sensors and the tuning of ../Motor/Drive.cs. */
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

/* A PI controller on each axis. A rate of PERIOD * R / L cancels the winding's pole. */
static const Dq gain = { .D = BANDWIDTH * INDUCTANCE_D, .Q = BANDWIDTH * INDUCTANCE_Q };
static const Dq rate = { .D = PERIOD * RESISTANCE / INDUCTANCE_D, .Q = PERIOD * RESISTANCE / INDUCTANCE_Q };

static Dq per_axis(Dq factors, Dq value)
{
    return (Dq){ .D = factors.D * value.D, .Q = factors.Q * value.Q };
}

Abc current_loop_tick(CurrentLoop *loop, const Inputs *inputs)
{
    const Sensors sensors = {
        .A = AMPS_PER_COUNT * (float)(inputs->adc_a - loop->offset_a),
        .B = AMPS_PER_COUNT * (float)(inputs->adc_b - loop->offset_b),
    };
    const float angle = Angles_FromEncoderF(inputs->encoder, COUNTS_PER_TURN, POLE_PAIRS);
    const Dq current = Routes_Measure(sensors, SinCosF_FromRadians(angle));

    const Dq flux = { .D = (INDUCTANCE_D * current.D) + MAGNET_FLUX, .Q = INDUCTANCE_Q * current.Q };
    const Dq decoupling = Dq_SpeedVoltage(flux, inputs->speed);

    const Dq error = Dq_Subtract(inputs->target, current);
    const Dq wanted = Dq_Add(Dq_Add(per_axis(gain, error), loop->integral), decoupling);

    /* While the motor brakes, giving d the voltage first would latch the loop at the limit. */
    const Axis first = (decoupling.D > 0.0f) ? Axis_Y : Axis_X;
    const Dq voltage = Dq_LimitLengthFirst(wanted, Dq_MaximumLength(inputs->bus), first);

    /* The integral follows the output that the limit granted, so it cannot wind up. */
    const Dq granted = Dq_Subtract(voltage, decoupling);
    loop->integral = Dq_Add(loop->integral, per_axis(rate, Dq_Subtract(granted, loop->integral)));

    const float ahead = angle + (DELAY * inputs->speed);
    return Abc_SpaceVectorDuty(Dq_ToAbc(voltage, SinCosF_FromRadians(ahead)), inputs->bus);
}
