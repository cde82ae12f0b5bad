What SinCosF and SinCos have in common. No option lets a compiler see that trf_nan adds a value to its opposite.

//: SinCos@F@
/* The sine and cosine of one angle, so that one evaluation serves several @type@ kernels. */
typedef struct $SinCos@F@ { @type@ Sin, Cos; } $SinCos@F@;

//: trf_pair_@word@
$TRF_INLINED $SinCos@F@ $trf_pair_@word@(@type@ sine, @type@ cosine) { const $SinCos@F@ pair = { sine, cosine }; return pair; }

//: trf_nan_@word@
$TRF_INLINED @type@ $trf_nan_@word@(@type@ x) { return $trf_@word@($trf_@word@(x) + $trf_@word@(-x)); } /* 0 if x is finite. */

//: trf_turn_@word@
$TRF_FUNCTION $SinCos@F@ $trf_turn_@word@(@type@ sine, @type@ cosine, uint32_t quarters) {
    const $SinCos@F@ angle = ((quarters & 1u) != 0u) ? $trf_pair_@word@(cosine, -sine) : $trf_pair_@word@(sine, cosine);
    return ((quarters & 2u) != 0u) ? $trf_pair_@word@(-angle.Sin, -angle.Cos) : angle;
}

//: trf_positive_zero_@word@
$TRF_FUNCTION $SinCos@F@ $trf_positive_zero_@word@($SinCos@F@ of) { return $trf_pair_@word@(of.Sin + 0.0@f@, of.Cos + 0.0@f@); }

//: SinCos@F@_Add
$TRF_FUNCTION $SinCos@F@ $SinCos@F@_Add($SinCos@F@ left, $SinCos@F@ right) {
    const @type@ sine = $trf_fma_@word@(left.Sin, right.Cos, $trf_@word@(left.Cos * right.Sin));
    return $trf_pair_@word@(sine, $trf_fms_@word@(left.Cos, right.Cos, $trf_@word@(left.Sin * right.Sin)));
}

//: SinCos@F@_Negate
$TRF_FUNCTION $SinCos@F@ $SinCos@F@_Negate($SinCos@F@ angle) { return $trf_pair_@word@(-angle.Sin, angle.Cos); }

//: SinCos@F@_Subtract
$TRF_FUNCTION $SinCos@F@ $SinCos@F@_Subtract($SinCos@F@ left, $SinCos@F@ right) { return $SinCos@F@_Add(left, $SinCos@F@_Negate(right)); }

//: TransformsYawPitchRoll@F@
/* The turns about Z, the new Y and the new X, in radians. */
typedef struct $TransformsYawPitchRoll@F@ { @type@ Yaw, Pitch, Roll; } $TransformsYawPitchRoll@F@;

//: trf_evaluate_@word@
$TRF_INLINED void $trf_evaluate_@word@(@type@ radians, @type@ *sine, @type@ *cosine)
{ const $SinCos@F@ pair = $SinCos@F@_FromRadians(radians); *sine = pair.Sin; *cosine = pair.Cos; }
