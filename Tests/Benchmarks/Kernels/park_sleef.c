/* Power-variant abc to dq0 with explicit vectors, over the faster of SLEEF's two joint sines and cosines. */
#include <immintrin.h>
#include <sleef.h>

#if defined(__AVX512F__)
typedef __m512_u vector;
typedef Sleef___m512_2 pair;
#define SINCOS Sleef_sincosf16_u35avx512f
#elif defined(__AVX2__)
typedef __m256_u vector;
typedef Sleef___m256_2 pair;
#define SINCOS Sleef_sincosf8_u35avx2
#else
typedef __m128_u vector;
typedef Sleef___m128_2 pair;
#define SINCOS Sleef_sincosf4_u35sse4
#endif

/* The length is a whole number of vectors. */
void park_columns(const vector *restrict a, const vector *restrict b, const vector *restrict c,
                  const vector *restrict theta, vector *restrict d, vector *restrict q, vector *restrict zero,
                  long length)
{
    long vectors = length / (long)(sizeof(vector) / sizeof(float));
    for (long i = 0; i < vectors; i++) {
        pair angle = SINCOS(theta[i]);
        vector sine = angle.x;
        vector cosine = angle.y;
        vector mean = (a[i] + b[i] + c[i]) * (1.0f / 3);
        vector alpha = a[i] - mean;
        vector beta = (b[i] - c[i]) * 0.577350269f;
        d[i] = alpha * cosine + beta * sine;
        q[i] = beta * cosine - alpha * sine;
        zero[i] = mean;
    }
}
