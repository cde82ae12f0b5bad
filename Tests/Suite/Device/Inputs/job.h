/* What a job reads and writes. NUMBER is the frames' number type, and BITS its fractional bits, or 0 for float. */
#include <stdint.h>

typedef struct
{
    int32_t count, counts_per_turn, pole_pairs, adc_a, adc_b;
    NUMBER angle, far_angle, degrees, sine, cosine, x, y, limit, bus, a, b, c;
    NUMBER target_d, target_q, integral_d, integral_q;
} Input;

void job(const Input *restrict in, NUMBER *restrict out);
