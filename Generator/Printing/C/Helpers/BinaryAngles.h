Twins of BinaryAngle and of the encoder's integer steps.

//: trf_inverse_turn_bits
/* The 64 bits of 1/(2 pi) that follow a position after the point, from -64 to 1151. */
static inline uint64_t $trf_inverse_turn_bits(int32_t position)
{
    static const uint64_t words[20] = {
        0u,
        @InverseTurn.Word0@, @InverseTurn.Word1@, @InverseTurn.Word2@,
        @InverseTurn.Word3@, @InverseTurn.Word4@, @InverseTurn.Word5@,
        @InverseTurn.Word6@, @InverseTurn.Word7@, @InverseTurn.Word8@,
        @InverseTurn.Word9@, @InverseTurn.Word10@, @InverseTurn.Word11@,
        @InverseTurn.Word12@, @InverseTurn.Word13@, @InverseTurn.Word14@,
        @InverseTurn.Word15@, @InverseTurn.Word16@, @InverseTurn.Word17@,
        @InverseTurn.Word18@
    };
    const uint32_t index = (uint32_t)position + 64u;
    const uint32_t shift = index & 63u;
    return (words[index >> 6] << shift) | ((words[(index >> 6) + 1u] >> 1) >> (63u - shift));
}

//: trf_units_of_radians
/* mantissa * 2^exponent radians, 1 or more, as a 64-bit binary angle: Payne and Hanek's exact reduction. */
static inline uint64_t $trf_units_of_radians(uint64_t mantissa, int32_t exponent, uint32_t negative)
{
    const uint64_t middle = $trf_inverse_turn_bits(exponent + 64);
    const uint64_t carried = $trf_multiply_high_u64(mantissa, $trf_inverse_turn_bits(exponent + 128));
    const uint64_t low = (mantissa * middle) + carried;
    const uint64_t wrapped = (mantissa * $trf_inverse_turn_bits(exponent)) + $trf_multiply_high_u64(mantissa, middle);
    const uint64_t high = wrapped + ((low < carried) ? 1u : 0u);
    return (negative != 0u) ? (~high + ((low == 0u) ? 1u : 0u)) : high;
}

//: trf_electrical_count
/* The count within half an electrical turn of 0. It is 0 unless a turn has at least one count. */
static inline int64_t $trf_electrical_count(int64_t count, int32_t countsPerTurn, int32_t polePairs)
{
    const int64_t turn = $trf_larger_i64(countsPerTurn, 1);
    const int64_t rest = ((count % turn) * polePairs) % turn;
    const int64_t forward = (rest < 0) ? (rest + turn) : rest;
    return ((2 * forward) >= turn) ? (forward - turn) : forward;
}

//: Angles_BinaryFromEncoder
/* An encoder's electrical angle as a Q31 binary angle, rounded. Its top 16 bits are the Q15 one. */
static inline int32_t $Angles_BinaryFromEncoder(int64_t count, int32_t countsPerTurn, int32_t polePairs)
{
    const int64_t scaled = $trf_electrical_count(count, countsPerTurn, polePairs) * INT64_C(4294967296);
    return (scaled == 0) ? 0 : (int32_t)$trf_rounded_quotient_i64(scaled, countsPerTurn);
}
