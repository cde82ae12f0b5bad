/* The whole current-loop step, and its members. JOB names the one that is compiled. */
#include "frames.h"
#include "job.h"

#define JOB_OF(name) __attribute__((always_inline)) static inline void name(const Input *restrict in, NUMBER *restrict out)
#define JOIN(left, right) left##right
#define MEMBER(type, name) JOIN(type, name)
#define PUT2(p, q) (out[0] = (NUMBER)(p), out[1] = (NUMBER)(q))
#define PUT3(p, q, r) (PUT2(p, q), out[2] = (NUMBER)(r))

/* The user's own arithmetic: a 12-bit ADC, and a PI controller whose integral follows the granted voltage. */
#if BITS == 0
static inline float amperes(int32_t adc) { return (float)(adc - 2048) * (1.0f / 4096); }
static inline float demand(float target, float current, float integral) { return 0.25f * (target - current) + integral; }
static inline float follow(float integral, float granted) { return integral + 0.0625f * (granted - integral); }
#define EVALUATE SinCosF_FromRadians
#else
static inline NUMBER amperes(int32_t adc) { return (NUMBER)((adc - 2048) * (1 << (BITS - 12))); }
static inline NUMBER demand(NUMBER target, NUMBER current, NUMBER integral) { return (NUMBER)((target >> 2) - (current >> 2) + integral); }
static inline NUMBER follow(NUMBER integral, NUMBER granted) { return (NUMBER)(integral + (granted >> 4) - (integral >> 4)); }
#define EVALUATE MEMBER(SINCOS, _FromBinaryAngle)
#endif

#if BITS != 0
#define ROTOR(...) EVALUATE((NUMBER)(Angles_BinaryFromEncoder(__VA_ARGS__) >> (31 - BITS)))
#elif REAL_TIME
#define ROTOR(...) SinCosF_FromBinaryAngle(Angles_BinaryFromEncoder(__VA_ARGS__))
#else
#define ROTOR(...) SinCosF_FromRadians(Angles_FromEncoderF(__VA_ARGS__))
#endif

#define MEASURE(rotor) Routes_Measure((Sensors){ amperes(in->adc_a), amperes(in->adc_b) }, rotor)
#define WANTED(current) ((Dq){ demand(in->target_d, current.D, in->integral_d), demand(in->target_q, current.Q, in->integral_q) })
#define FOLLOW(voltage) (out[3] = follow(in->integral_d, voltage.D), out[4] = follow(in->integral_q, voltage.Q))
#define VECTOR ((Dq){ in->x, in->y })

__attribute__((always_inline)) static inline void step(const Input *in, NUMBER *out, int32_t counts, int32_t pairs, int d_first)
{
    const SINCOS rotor = ROTOR(in->count, counts, pairs);
    const Dq current = MEASURE(rotor);
    const Dq wanted = WANTED(current);
    const NUMBER maximum = Dq_MaximumLength(in->bus);
    const Dq voltage = d_first ? Dq_LimitLengthFirst(wanted, maximum, Axis_X) : Dq_LimitLength(wanted, maximum);
    const Abc duty = Abc_SpaceVectorDuty(Dq_ToAbc(voltage, rotor), in->bus);
    FOLLOW(voltage);
    PUT3(duty.A, duty.B, duty.C);
}

JOB_OF(step_circle) { step(in, out, 16384, 4, 0); }
JOB_OF(step_first) { step(in, out, 16384, 4, 1); }
JOB_OF(step_any_encoder) { step(in, out, in->counts_per_turn, in->pole_pairs, 1); }
JOB_OF(park) { const Dq dq = MEASURE(EVALUATE(in->angle)); PUT2(dq.D, dq.Q); }
JOB_OF(limit_circle) { const Dq dq = Dq_LimitLength(VECTOR, in->limit); PUT2(dq.D, dq.Q); }
JOB_OF(limit_first) { const Dq dq = Dq_LimitLengthFirst(VECTOR, in->limit, Axis_X); PUT2(dq.D, dq.Q); }
JOB_OF(duty) { const Abc duty = Abc_SpaceVectorDuty((Abc){ in->a, in->b, in->c }, in->bus); PUT3(duty.A, duty.B, duty.C); }
JOB_OF(length) { out[0] = Dq_Length(VECTOR); }
JOB_OF(angle) { out[0] = Dq_Angle(VECTOR); }

#if BITS == 0
JOB_OF(direction) { const SinCosF rotor = Dq_Direction(VECTOR); PUT2(rotor.Sin, rotor.Cos); }
JOB_OF(wrap) { out[0] = Angles_WrapF(in->far_angle); }
JOB_OF(degrees) { const SinCosF rotor = SinCosF_FromDegrees(in->degrees); PUT2(rotor.Sin, rotor.Cos); }
#elif REAL_TIME
JOB_OF(park_evaluated) { const Dq dq = MEASURE(MEMBER(SINCOS, _FromEvaluated)(in->angle, in->sine, in->cosine)); PUT2(dq.D, dq.Q); }
#endif

#if REAL_TIME
JOB_OF(step_counts)
{
    const PwmTimer timer = PwmTimer_Create(4200, 0, 4000);
    const SINCOS rotor = ROTOR(in->count, 16384, 4);
    const Dq current = MEASURE(rotor);
    const Dq wanted = WANTED(current);
    const Dq voltage = Dq_LimitLengthFirst(wanted, Dq_MaximumLengthWithin(in->bus, timer), Axis_X);
    const PwmCounts counts = Abc_SpaceVectorCounts(Dq_ToAbc(voltage, rotor), in->bus, timer);
    FOLLOW(voltage);
    PUT3(counts.A, counts.B, counts.C);
}
#endif

void job(const Input *restrict in, NUMBER *restrict out) { JOB(in, out); }
