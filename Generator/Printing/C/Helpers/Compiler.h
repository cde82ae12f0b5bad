What differs between compilers and processors. Text above a file's first piece is for its maintainer alone.

//: TRF_OPAQUE_F32 TRF_OPAQUE_F64 TRF_ARM_FPU
/* These options reorder sums and drop the tests for NaN, and the results depend on both. */
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    defined(_M_FP_FAST) || (defined(__FINITE_MATH_ONLY__) && (__FINITE_MATH_ONLY__ > 0))
#error "-ffast-math and its parts would break the angle reduction and the NaN guards. Add -fno-fast-math to this file."
#endif

/* Bit 2 is set if a 32-bit Arm core has a unit for float, and bit 3 for double. */
#if defined(__GNUC__) && defined(__arm__) && defined(__ARM_FP)
#define $TRF_ARM_FPU __ARM_FP
#else
#define $TRF_ARM_FPU 0
#endif

/* The register in which a value is hidden from the optimiser, at no cost. Without one, it goes through memory. */
#if defined(__GNUC__) && defined(__SSE2_MATH__)
#define $TRF_OPAQUE_F32 "+x"
#define $TRF_OPAQUE_F64 "+x"
#elif defined(__GNUC__) && defined(__aarch64__)
#define $TRF_OPAQUE_F32 "+w"
#define $TRF_OPAQUE_F64 "+w"
#elif ($TRF_ARM_FPU & 8) != 0
#define $TRF_OPAQUE_F32 "+t"
#define $TRF_OPAQUE_F64 "+w"
#elif ($TRF_ARM_FPU & 4) != 0
#define $TRF_OPAQUE_F32 "+t"
#elif defined(__GNUC__) && defined(__riscv_flen)
#define $TRF_OPAQUE_F32 "+f"
#elif defined(__GNUC__) && (defined(__arm__) || defined(__riscv))
#define $TRF_OPAQUE_F32 "+r"
#endif

//: TRF_FUSED_F32 TRF_FMA_UNIT
#if defined(__FP_FAST_FMAF) || defined(__FMA__) || defined(__aarch64__) || defined(__riscv_flen) || \
    (defined(__ARM_FEATURE_FMA) && defined(__ARM_FP))
#define $TRF_FMA_UNIT 1
#else
#define $TRF_FMA_UNIT 0
#endif

/* Whether a product and a sum of floats are fused. Define TRANSFORMS_FMA as 0 or 1 to decide it yourself.
 * Where double is short, as on AVR, reducing an angle needs the library's fmaf.
 */
#if defined(TRANSFORMS_FMA)
#define $TRF_FUSED_F32 TRANSFORMS_FMA
#else
#define $TRF_FUSED_F32 ($TRF_FMA_UNIT || (DBL_MANT_DIG < 53))
#endif

//: TRF_SHORT_CUTS
/* Whether floats in two parts may stand in for the integers. A library's fmaf is not trusted to round once. */
#define $TRF_SHORT_CUTS (($TRF_FUSED_F32 != 0) && ($TRF_FMA_UNIT != 0))

//: TRF_INLINED
/* For a function that folds to little once its arguments are known, which -Os does not foresee. */
#if defined(__GNUC__)
#define $TRF_INLINED __attribute__((always_inline))
#else
#define $TRF_INLINED
#endif

//: TRF_RARE
/* For a path that is seldom taken, so that it does not crowd the registers of the usual one. */
#if defined(__GNUC__)
#define $TRF_RARE(condition) (__builtin_expect((condition) ? 1 : 0, 0) != 0)
#else
#define $TRF_RARE(condition) (condition)
#endif

//: TRF_COPY
#if defined(__GNUC__)
#define $TRF_COPY __builtin_memcpy
#else
#include <string.h>
#define $TRF_COPY memcpy
#endif

//: TRF_MATH
/* A function of the C library, as an instruction where the compiler has one. */
#if defined(__GNUC__) && !defined(__AVR__)
#define $TRF_MATH(name) __builtin_##name
#else
#include <math.h>
#define $TRF_MATH(name) name
#endif

//: Axis Axis_X Axis_Y
/* An axis of the plane: X is alpha or d, and Y is beta or q, whatever the order of the fields. */
typedef enum $Axis
{
    $Axis_X = 0,
    $Axis_Y = 1
} $Axis;

//: trf_bits_f32
$TRF_INLINED static inline uint32_t $trf_bits_f32(float value)
{
    uint32_t bits;
    (void)$TRF_COPY(&bits, &value, sizeof bits);
    return bits;
}

//: trf_from_bits_f32
$TRF_INLINED static inline float $trf_from_bits_f32(uint32_t bits)
{
    float value;
    (void)$TRF_COPY(&value, &bits, sizeof value);
    return value;
}

//: trf_sqrt_f32
$TRF_INLINED static inline float $trf_sqrt_f32(float value)
{
#if ($TRF_ARM_FPU & 4) != 0
    float root;
    __asm__("vsqrt.f32 %0, %1" : "=t"(root) : "t"(value));
    return root;
#else
    return $TRF_MATH(sqrtf)(value);
#endif
}
