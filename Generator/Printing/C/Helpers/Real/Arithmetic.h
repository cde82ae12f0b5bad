Twins of Fused and Modulation.

//: trf_@word@
/* Rounds a value to @type@ here and now, so that no compiler fuses it with a neighbour. */
$TRF_INLINED static inline @type@ $trf_@word@(@type@ value)
{
#if defined($TRF_OPAQUE_@WORD@)
    @type@ rounded = value;
    __asm__("" : $TRF_OPAQUE_@WORD@(rounded));
#else
    volatile @type@ rounded = value;
#endif
    return rounded;
}

//: trf_fma_@word@
/* left * right + addend: rounded once where the processor can, and else twice. */
$TRF_INLINED static inline @type@ $trf_fma_@word@(@type@ left, @type@ right, @type@ addend)
{
#if $TRF_FUSED_@WORD@
    return $trf_@word@($TRF_MATH(fma@f@)(left, right, addend));
#else
    return $trf_@word@($trf_@word@(left * right) + $trf_@word@(addend));
#endif
}

//: trf_fms_@word@
/* left * right - subtrahend. */
$TRF_INLINED static inline @type@ $trf_fms_@word@(@type@ left, @type@ right, @type@ subtrahend)
{
    return $trf_fma_@word@(left, right, -subtrahend);
}

//: trf_abs_@word@
$TRF_INLINED static inline @type@ $trf_abs_@word@(@type@ value)
{
    return $TRF_MATH(fabs@f@)(value);
}

//: trf_is_nan_@word@
$TRF_INLINED static inline int $trf_is_nan_@word@(@type@ value)
{
    return ($trf_abs_@word@(value) >= 0.0@f@) ? 0 : 1;
}

//: trf_larger_@word@
/* If either is NaN, the right one. */
$TRF_INLINED static inline @type@ $trf_larger_@word@(@type@ left, @type@ right)
{
    return (left > right) ? left : right;
}

//: trf_smaller_@word@
/* If either is NaN, the right one. */
$TRF_INLINED static inline @type@ $trf_smaller_@word@(@type@ left, @type@ right)
{
    return (left < right) ? left : right;
}

//: trf_positive_@word@
$TRF_INLINED static inline @type@ $trf_positive_@word@(@type@ value)
{
    return $trf_larger_@word@(value, 0.0@f@);
}

//: trf_range_@word@
/* What the bus offers, or what the demand needs if that is more. 0 if no voltage may be made. */
static inline @type@ $trf_range_@word@(@type@ needed, @type@ offered, @type@ sum)
{
    const @type@ range = $trf_larger_@word@(offered, needed);
    return ((offered > 0.0@f@) && (range <= @LIMITS@_MAX) && ($trf_is_nan_@word@(sum) == 0)) ? range : 0.0@f@;
}

//: trf_share_@word@
static inline @type@ $trf_share_@word@(@type@ voltage, @type@ range)
{
    return (range > 0.0@f@) ? $trf_@word@(voltage / range) : 0.0@f@;
}
