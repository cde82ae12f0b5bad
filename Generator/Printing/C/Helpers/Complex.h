The twin of System.Numerics.Complex. C99's own is optional in C11, and is another type in C++.

//: TransformsComplex
/* A phasor. */
typedef struct $TransformsComplex { double Real, Imaginary; } $TransformsComplex;
