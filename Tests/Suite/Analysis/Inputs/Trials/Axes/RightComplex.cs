// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using System.Numerics;
using Transforms;
using static System.MathF;
namespace Right4;
class Z {
static Complex E(double t) => Complex.FromPolarCoordinates(1, t);
Dq C1(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, -rotor));
Dq C2(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() / Complex.FromPolarCoordinates(1, rotor));
Dq C3(Ab i, float rotor) { float back = -rotor; return Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, back)); }
Dq C4(Ab i, float minusTheta) => Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, minusTheta));
Dq C5(Ab i, float rotor) => Dq.FromComplex(i.ToComplex() * Complex.Conjugate(Complex.FromPolarCoordinates(1, rotor)));
Neg C6(Ab i, float grid) => Neg.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, grid));
Neg C7(Grid i, float grid) => Neg.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, 2 * grid));
Ab C8(Dq v, float rotor, float w, float ts) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, rotor + 1.5 * w * ts));
Ab C9(Dq psi, float rotor, float w) => Ab.FromComplex(Complex.ImaginaryOne * w * psi.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Ab C10(Dq i, float rotor) => Ab.FromComplex(new Complex(0.1, 0.4) * i.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Ab C11(Dq i, float rotor, float r, float x) => Ab.FromComplex(new Complex(r, x) * i.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Ab C12(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, grid) * Complex.FromPolarCoordinates(1, Math.PI / 6));
Ab C13(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(Math.Sqrt(2), grid));
Ab C14(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(0.05, -5 * grid));
Ab C15(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, grid) + 0.02 * v.ToComplex() * Complex.FromPolarCoordinates(1, -grid));
Ab NegativeSequence(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(0.02, -grid));
Ab C17(Dq psi, float rotor) => Ab.FromComplex(Complex.ImaginaryOne * psi.ToComplex() * Complex.FromPolarCoordinates(1, rotor));
Dq C18(Ab i, float rotor) => Dq.FromComplex(-i.ToComplex() * Complex.FromPolarCoordinates(1, -rotor));
Dq C19(Ab i, float rotor, float l0, float l2) => Dq.FromComplex(l0 * i.ToComplex() * Complex.FromPolarCoordinates(1, -rotor) + l2 * Complex.Conjugate(i.ToComplex()) * Complex.FromPolarCoordinates(1, rotor));
Grid C20(Dq i, float slip) => Grid.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, -slip));
Dq C21(Grid i, float loadAngle) => Dq.FromComplex(i.ToComplex() * Complex.ImaginaryOne * Complex.FromPolarCoordinates(1, -loadAngle));
Ab C22(Ab i, float rotor, float l0, float l2) => Ab.FromComplex(l0 * i.ToComplex() + l2 * Complex.Conjugate(i.ToComplex()) * Complex.FromPolarCoordinates(1, 2 * rotor));
Ab C24(Abc i) { var a = Complex.FromPolarCoordinates(1, Math.Tau / 3); return Ab.FromComplex(2.0 / 3 * (i.A + a * i.B + a * a * i.C)); }
Map C25(Car p, Map at, float heading) => Map.FromComplex(at.ToComplex() + p.ToComplex() * Complex.FromPolarCoordinates(1, heading));
Dq C26(Ab i, SinCosF t) => Dq.FromComplex(i.ToComplex() * new Complex(t.Cos, -t.Sin));
Dq C27(Dq e, float kp, float w) => Dq.FromComplex(e.ToComplex() * new Complex(kp, w));
Ab C28(Grid v, float grid) => Ab.FromComplex(v.ToComplex() * Complex.FromPolarCoordinates(1, grid) / new Complex(0.05, 0.3));
bool Agree(Dq v, Grid g) => Abs(v.D - g.D) < 0.05f;
}
