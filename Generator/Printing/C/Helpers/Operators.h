What gives frames their operators in C++. A released program may have its own, so ours must lose to any other.
They are always inlined, whatever TRANSFORMS_FUNCTION says, since gcc ignores a section on a template.

//: trf_operand TRF_TEMPLATE TRF_OPERATOR TRF_NEGATION TRF_FACTOR
/* These are templates and convert their operands, so that an operator of your own is preferred. A whole number takes
 * no real one: in fixed point, a factor of 0.5 would be 0. */
template <typename trf_type> struct $trf_operand {
    trf_type value;
    $TRF_GNU(__attribute__((__always_inline__)), ) $trf_operand(const trf_type &other) : value(other) {}
    template <typename trf_whole = trf_type, int = trf_whole(0) % 1> $trf_operand(double) = delete;
    template <typename trf_whole = trf_type, int = trf_whole(0) % 1> $trf_operand(long double) = delete;
};
#define $TRF_TEMPLATE template <int = 0> static inline $TRF_GNU(__attribute__((__always_inline__)), )
#define $TRF_OPERATOR(Type, sign, named, Right) \
    $TRF_TEMPLATE Type operator sign($trf_operand<Type> x, $trf_operand<Right> y) { return named(x.value, y.value); } \
    $TRF_TEMPLATE Type &operator sign##=(Type &x, $trf_operand<Right> y) { return x = named(x, y.value); }
#define $TRF_FACTOR(Type, named, Left) $TRF_OPERATOR(Type, *, named, Left) \
    $TRF_TEMPLATE Type operator*($trf_operand<Left> x, $trf_operand<Type> y) { return named(y.value, x.value); }
#define $TRF_NEGATION(Type, named) $TRF_TEMPLATE Type operator-($trf_operand<Type> x) { return named(x.value); }

//: TRF_PRODUCT
#define $TRF_PRODUCT(Left, named, Type) \
    $TRF_TEMPLATE Type operator*($trf_operand<Left> x, $trf_operand<Type> y) { return named(x.value, y.value); }
