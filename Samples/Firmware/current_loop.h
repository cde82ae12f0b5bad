/* A field-oriented current loop in amperes and volts: the C twin of ../Motor/FloatLoop.cs. */
#ifndef CURRENT_LOOP_H
#define CURRENT_LOOP_H

#include "frames.h"

/* What the loop reads in one PWM period. */
typedef struct
{
    Dq target;
    int32_t adc_a;
    int32_t adc_b;
    int32_t encoder;
    float speed; /* Electrical, in radians a second. */
    float bus;
} Inputs;

/* What it keeps between periods. The integral starts at 0. */
typedef struct
{
    int32_t offset_a; /* What the ADC reads with no current. */
    int32_t offset_b;
    Dq integral;
} CurrentLoop;

/* Runs once a PWM period, and returns the next period's duty cycles, from 0 to 1. */
Abc current_loop_tick(CurrentLoop *loop, const Inputs *inputs);

#endif
