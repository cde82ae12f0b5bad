The twin of Bounded for doubles.

//: trf_is_between_f64
static inline int $trf_is_between_f64(double value, double least, double beyond)
{
    return (value >= least) && (value < beyond);
}
