/* Power-variant abc to dq0, as a C programmer would write it for gcc and libmvec. */
#include <math.h>

typedef struct { float a, b, c; } abc;
typedef struct { float d, q, zero; } dq0;

/* cosf under another name: gcc would merge it with sinf into sincosf, which it does not vectorise. */
__attribute__((const, nothrow, simd("notinbranch"))) float unmerged_cosf(float) __asm__("cosf");

static inline dq0 park(float a, float b, float c, float theta)
{
    float sine = sinf(theta), cosine = unmerged_cosf(theta);
    float alpha = (2.0f * a - b - c) * (1.0f / 3), beta = (b - c) * 0.577350269f;
    return (dq0){ alpha * cosine + beta * sine, beta * cosine - alpha * sine, (a + b + c) * (1.0f / 3) };
}

void park_columns(const float *restrict a, const float *restrict b, const float *restrict c,
                  const float *restrict theta, float *restrict d, float *restrict q, float *restrict zero, long length)
{
    for (long i = 0; i < length; i++) {
        dq0 result = park(a[i], b[i], c[i], theta[i]);
        d[i] = result.d;
        q[i] = result.q;
        zero[i] = result.zero;
    }
}

void park_structs(const abc *restrict source, const float *restrict theta, dq0 *restrict destination, long length)
{
    for (long i = 0; i < length; i++) {
        dq0 result = park(source[i].a, source[i].b, source[i].c, theta[i]);
        destination[i].d = result.d;
        destination[i].q = result.q;
        destination[i].zero = result.zero;
    }
}
