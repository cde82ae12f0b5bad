What an attitude is made from and gives. Its own struct and functions are planned.

//: TransformsQuaternion
/* A quaternion, in the order of System.Numerics. */
typedef struct $TransformsQuaternion { float X, Y, Z, W; } $TransformsQuaternion;
