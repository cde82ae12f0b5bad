/* A field-oriented current loop in amperes and volts: the C twin of ../Motor/FloatLoop.cs. */
#ifndef CURRENT_LOOP_H
#define CURRENT_LOOP_H

#include "frames.h"

/* What the ADC reads on the three low-side shunts. A current into the motor raises a count. */
typedef struct
{
    int32_t a;
    int32_t b;
    int32_t c;
} AdcCounts;

/* What the loop reads in one PWM period. */
typedef struct
{
    Dq target;
    AdcCounts adc;
    int32_t encoder;
    float speed; /* Electrical, in radians a second. */
    float bus;
} Inputs;

/* What it keeps between periods. All but the offsets start at 0. */
typedef struct
{
    AdcCounts offsets; /* What the ADC reads with no current. */
    Dq integral;
    PwmCounts counts;
} CurrentLoop;

/* Runs once a PWM period, and returns the timer's counts for the next. */
PwmCounts current_loop_tick(CurrentLoop *loop, const Inputs *inputs);

#endif
