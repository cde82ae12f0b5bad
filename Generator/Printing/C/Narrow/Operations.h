The steps of narrow kernels that a small core needs spelled its own way. A Cortex-M0 has no long multiplication,
and the library's takes 64-bit operands.

//: trf_in_register
/* A value whose origin the optimiser cannot see, at no cost. On Arm, gcc would otherwise spell a product with a
 * constant as a row of shifts, and take three multiplications for a long product of a value that was once 64 bits.
 */
static inline int32_t $trf_in_register(int32_t value)
{
    int32_t hidden = value;
#if defined(__GNUC__) && defined(__arm__)
    __asm__("" : "+r"(hidden));
#endif
    return hidden;
}

//: trf_round_i32
/* Drops the last bits of a value, and rounds to the nearest. */
static inline int32_t $trf_round_i32(int32_t value, int count)
{
#if defined(__thumb__) && !defined(__thumb2__)
    /* A Cortex-M0 adds only small constants in one instruction. */
    return ((value >> (count - 1)) + 1) >> 1;
#else
    return (value + (INT32_C(1) << (count - 1))) >> count;
#endif
}

//: trf_multiply_long
#if defined(__GNUC__) && defined(__thumb__) && !defined(__thumb2__)
/* The 64-bit product, from products of halves. One copy serves every kernel. */
static __attribute__((noinline, unused)) int64_t $trf_multiply_long(int32_t left, int32_t right)
{
    const uint32_t low = (uint32_t)left * (uint32_t)right;
    const int32_t leftLow = (uint16_t)left;
    const int32_t rightLow = (uint16_t)right;
    const uint32_t carry = ((uint32_t)leftLow * (uint32_t)rightLow) >> 16;
    const int32_t first = ((left >> 16) * rightLow) + (int32_t)carry;
    const int32_t second = (leftLow * (right >> 16)) + (uint16_t)first;
    const int32_t high = ((left >> 16) * (right >> 16)) + (first >> 16) + (second >> 16);
    const uint64_t product = ((uint64_t)(uint32_t)high << 32) | low;
    return (int64_t)product;
}
#else
/* The 64-bit product. */
static inline int64_t $trf_multiply_long(int32_t left, int32_t right)
{
    return (int64_t)left * right;
}
#endif

//: trf_multiply_halves_i64
/* The product of two numbers that each fit 32 bits. The right one is mostly a constant or a sine. */
static inline int64_t $trf_multiply_halves_i64(int64_t left, int64_t right)
{
    return $trf_multiply_long($trf_in_register((int32_t)left), (int32_t)right);
}

//: trf_multiply_top
/* The high half of the 64-bit product. */
static inline int32_t $trf_multiply_top(int32_t left, int32_t right)
{
    const int64_t high = $trf_multiply_long(left, right) >> 32;
    return (int32_t)high;
}
