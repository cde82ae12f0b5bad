// Written by a model from the manual alone. Only the flagged lines get a TRF warning.
using System.Collections.Generic;
using Transforms;
using static System.MathF;
namespace RightQuantity;
class Pi { float s; public float Step(float e) => 2 * e + (s += 0.1f * e); }
class DqPi { Dq s; public Dq Step(Dq e) => 2 * e + (s += 0.1f * e); }
class S {
float r = 0.1f, kp = 2, dt = 1e-4f; DqPi pi = new(); Pi pd = new(), pq = new();
Ab A1(Ab flux, Ab voltage, Ab current) => flux + dt * (voltage - r * current);
Dq A2(Dq targetCurrent, Dq current, Dq gridVoltage) => pi.Step(targetCurrent - current) + gridVoltage;
Dq A3(Dq voltageRef, Dq voltage, Dq loadCurrent) => pi.Step(voltageRef - voltage) + loadCurrent;
Dq A4(Dq current, Dq targetCurrent, Dq emf) { Dq u = targetCurrent - current; u *= kp; return u + emf; }
Dq A5(Dq current, Dq voltage) { Dq drop = current; drop.D *= r; drop.Q *= r; return voltage - drop; }
Dq A6(Dq current, Dq voltage) { Dq drop = current; Scale(ref drop, r); return voltage - drop; } static void Scale(ref Dq x, float k) => x *= k;
Dq A7(Dq currentPu, Dq voltagePu) => voltagePu - 0.1f * currentPu;
Dq A8(Dq fluxCurrent, Dq torqueCurrent) => fluxCurrent + torqueCurrent;
Dq A9(Dq voltage, Dq currentLoopOutput) => voltage + currentLoopOutput;
Dq A10(Dq loadCurrent, Dq voltageLoopOutput) => loadCurrent + voltageLoopOutput;
Dq A11(Dq gridVoltage, Dq currentIntegral) => gridVoltage + currentIntegral;
Dq A12(Dq voltage, Dq currentFeedforward) => voltage + currentFeedforward;
Dq A13(Dq currentRef, Dq voltageFeedforward) => currentRef + voltageFeedforward;
Dq A14(Dq currentRef, Dq voltageDroop) => currentRef + voltageDroop;
Dq A15(Dq current, float voltageLimitedCurrent) => current.LimitLength(voltageLimitedCurrent);
Dq A16(Dq current, float currentAtVoltageLimit) => current.LimitLength(currentAtVoltageLimit);
Dq A17(Dq voltage, float currentVoltageLimit) => voltage.LimitLength(currentVoltageLimit);
Dq A18(Dq voltage, float bus) { float currentLimit = Dq.MaximumLength(bus); return voltage.LimitLength(currentLimit); }
Dq A19(Dq voltage, float bus) { float currentMax = Dq.MaximumLength(bus); return voltage.LimitLength(currentMax); }
Dq A20(Dq voltage, Dq current, float step) => current + (voltage - current).LimitLength(step); // slew limiter: current = present output
float A21(Dq voltage, Dq current) => Dq.ActivePower(current, voltage);
float A22(Dq voltage, Dq current) => -Dq.ReactivePower(current, voltage);
float A23(Dq statorFlux, Dq rotorFlux, float k) => k * Dq.Torque(rotorFlux, statorFlux, 4);
float A24(Dq statorCurrent, Dq rotorCurrent, float lm) => lm * Dq.Torque(rotorCurrent, statorCurrent, 4);
float A25(Dq emf, Dq current) => Dq.ReactivePower(emf, current);
float A26(Dq flux, Dq current, float w) => w * Dq.ActivePower(flux, current);
float A27(Dq flux, Dq current) => 0.5f * Dq.ActivePower(flux, current);
Dq A28(Dq current, float w, float l) => l * Dq.SpeedVoltage(current, w);
Dq A29(Dq current, float w, float l, Dq gridVoltage) => gridVoltage + Dq.SpeedVoltage(current, w * l);
Dq A30(Dq voltage, float w, float c, Dq loadCurrent) => loadCurrent + Dq.SpeedVoltage(c * voltage, w);
Dq A31(Dq voltage, float w, float c, Dq loadCurrent) => loadCurrent + c * Dq.SpeedVoltage(voltage, w);
Dq A32(Dq voltage, float w, float c, Dq loadCurrent) => loadCurrent + Dq.SpeedVoltage(voltage, w * c);
Dq A33(Dq current, Dq voltage, float w, float r, float l) => (voltage - r * current) / l - Dq.SpeedVoltage(current, w);
Dq A34(Dq flux, Dq voltage, float w) => flux + dt * (voltage - Dq.SpeedVoltage(flux, w));
Dq A35(Dq flux, Dq voltage, float w) => flux + dt * voltage - Dq.SpeedVoltage(flux, w * dt);
Dq A36(Dq current, float w) => current - Dq.SpeedVoltage(current, w * dt);
Dq A37(Dq current, float w, float cap, Dq capVoltage) { Dq capCurrent = Dq.SpeedVoltage(cap * capVoltage, w); return current - capCurrent; }
float A38(Dq voltage, Dq current) => voltage.Angle() - current.Angle();
float A39(Dq voltage, Dq current) => voltage.Length() / current.Length();
bool A40(Dq voltage, Dq current) => Sign(voltage.Q) == Sign(current.Q);
Abc A41(Abc voltage, Abc current, float dead) => voltage + new Abc(CopySign(dead, current.A), CopySign(dead, current.B), CopySign(dead, current.C));
Abc A42(Abc voltage, Abc current, float dead) => voltage + dead * new Abc(Sign(current.A), Sign(current.B), Sign(current.C));
Abc A43(Abc currentRef, float dcCurrent) => currentRef.SpaceVectorDuty(dcCurrent); // current-source inverter
bool A44(Dq voltage, Dq current) => float.IsFinite(voltage.D + voltage.Q + current.D + current.Q);
bool A45(Dq voltage, Dq current) => float.IsNaN(voltage.Length() + current.Length());
float A46(Dq voltageError, Dq currentError) => Max(voltageError.Length(), currentError.Length()); // solver residual
Dq A47(Dq v, Dq i) => v - 0.1f * i;
Dq A48(Dq uCurrent, Dq uPrevious) => uCurrent - uPrevious;
Dq A49(Dq vCurrent, Dq voltageRef) => voltageRef - vCurrent;
Dq A50(Dq psiCurrent, Dq psiVoltage) => psiVoltage - psiCurrent; // current model and voltage model
Ab A51(Ab fluxVoltage, Ab fluxCurrent) => fluxVoltage - fluxCurrent;
Ab A52(Ab voltageFlux, Ab currentFlux) => voltageFlux - currentFlux;
Ab A53(Ab voltageModel, Ab currentModel) => voltageModel - currentModel;
Ab A54(Ab voltageEstimate, Ab currentEstimate) => voltageEstimate - currentEstimate * r;
Ab A55(Ab voltageModelFlux, Ab currentModelFlux) => voltageModelFlux - currentModelFlux;
Dq A56(Dq vP, Dq vI) => vP + vI;
Dq A57(Dq pTerm, Dq iTerm, Dq voltage) => pTerm + iTerm + voltage;
Dq A58(Dq iPart, Dq vFf) => iPart + vFf;
Dq A59(Dq iState, Dq vRef) => iState + vRef;
Dq A60(Dq iSum, Dq gridVoltage) => iSum + gridVoltage;
Dq A61(Dq pOut, Dq iOut, Dq vGrid) => pOut + iOut + vGrid;
Dq A62(Dq p_dq, Dq i_dq, Dq v_ff) => p_dq + i_dq + v_ff;
Dq A63(Dq voltage, float iLimit, Dq integral) => integral.LimitLength(iLimit) + voltage;
Dq A64(Dq voltageIntegral, float iMax) => voltageIntegral.LimitLength(iMax);
float A65(Abc current, float iu, float iv, float iw) => current.A - iu;
float A66(Abc current, float currentU, float currentV) => current.B - currentV;
float A67(Abc current, float uCurrent, float vCurrent) => current.A - uCurrent + current.B - vCurrent;
Abc A68(Abc current, float uOffset, float vOffset, float wOffset) => new(current.A - uOffset, current.B - vOffset, current.C - wOffset);
Abc A69(Abc currentOffset, float uRaw, float vRaw, float wRaw) => new(uRaw - currentOffset.A, vRaw - currentOffset.B, wRaw - currentOffset.C);
Abc A70(float uMeas, float vMeas, float wMeas, Abc currentRef) => currentRef - new Abc(uMeas, vMeas, wMeas);
Map A71(Map current, Map vRef) => current + vRef * dt;
Body A72(Body vRel, Body current) => vRel + current; // ship: ocean current
Map A73(Map vMeasured, Map oceanCurrent) => vMeasured - oceanCurrent;
Dq A74(Dq currentRef, float fluxRef) => currentRef with { D = fluxRef / 0.1f };
float A75(Dq current, float fluxRef, float torqueRef) => pd.Step(fluxRef - current.D) + pq.Step(torqueRef - current.Q); // ST and Trinamic call id "flux"
float A76(Dq current, float targetFlux, float targetTorque) => targetFlux - current.D;
Dq A77(Dq current, Dq voltage, bool closedLoop) { Dq command = closedLoop ? pi.Step(current) : voltage; return command.LimitLength(Dq.MaximumLength(24)); }
Dq A78(Dq current, Dq voltage) { Dq x = current; x = pi.Step(x); return x + voltage; }
Dq A79(Dq current, Dq voltage) => voltage - new Dq(r * current.D, r * current.Q);
Dq A80(Dq currentError, Dq emf, float k) => emf + k * currentError.LimitLength(1);
Dq A81(Dq currentError, Dq emf) => emf + new Dq(Tanh(currentError.D), Tanh(currentError.Q));
Dq A82(Dq currentCommand, Dq lastVoltage) => currentCommand * r - lastVoltage;
Dq A83(Dq currentOutput, Dq voltage) => voltage - currentOutput;
Dq A84(Dq currentSample, Dq averageVoltage) => currentSample - averageVoltage;
Dq A85(Dq currentValue, Dq nominalVoltage) => currentValue - nominalVoltage;
float A86() => 0;
Ab A87(Ab voltage, Ab iR) => voltage - iR;
Ab A88(Ab voltage, Ab current) { Ab iRs = r * current; return voltage - iRs; }
Ab A89(Ab voltage, Ab current) { Ab currentDrop = r * current; return voltage - currentDrop; }
Ab A90(Ab flux, Ab current, float l) { Ab li = l * current; return flux - li; }
Ab A91(Ab flux, Ab voltage) { Ab voltSeconds = voltage * dt; return flux + voltSeconds; }
Ab A92(Ab flux, Ab voltageIntegral) => voltageIntegral - flux;
Ab A93(Ab fluxRate, Ab voltage) => voltage - fluxRate;
Ab A94(Ab dFlux, Ab voltage) => voltage - dFlux;
Ab A95(Ab dPsi, Ab us) => us - dPsi;
Ab A96(Ab psiDot, Ab backEmf) => backEmf - psiDot;
Ab A97(Ab flux, Ab integratedVoltage) => integratedVoltage - flux;
Dq A98(Dq voltage, Dq current) { voltage /= r; return voltage - current; }
Dq A99(Dq currentError, float bus) { currentError *= kp; return currentError.LimitLength(Dq.MaximumLength(bus)); }
}
class B1 { Dq integral; public Abc Step(Dq targetCurrent, Dq current, float th, float bus) { integral += targetCurrent - current; return (0.1f * integral).ToAbc(th).SpaceVectorDuty(bus); } }
class B2 { Dq work; public Dq Step(Abc current, float th, Dq voltage) { work = Dq.FromAbc(current, th); Gain(); return work + voltage; } void Gain() => work *= 2.5f; }
class B3 { static Dq Err(Dq a, Dq b) => a - b; public Dq Step(Dq voltageRef, Dq voltage, Dq current) => Err(0.1f * Err(voltageRef, voltage), current); }
class B4 { static Dq Limit(Dq current, float max) => current.LimitLength(max); public Dq V(Dq voltage, float bus) => Limit(voltage, Dq.MaximumLength(bus)); }
class B5 { static Dq Lerp(Dq current, Dq goal, float k) => current + k * (goal - current); public Dq V(Dq voltage, Dq voltageRef) => Lerp(voltage, voltageRef, 0.1f); }
class B6 { Dq current; public Dq Next(Dq voltage, float slew) => current += (voltage - current).LimitLength(slew); }
class B7 { public Dq Current { get; private set; } public Dq Ramp(Dq voltageRef) => Current += 0.01f * (voltageRef - Current); }
class B8 { public Dq Sum(List<Dq> voltages) { Dq voltage = default; var e = voltages.GetEnumerator(); while (e.MoveNext()) voltage += e.Current; return voltage; } public Dq Agg(List<Dq> xs) => xs.Aggregate(default(Dq), (current, voltage) => current + voltage); }
class Ramp { public Dq Current, Target; } class B9 { readonly Ramp voltageRamp = new(); public Dq Err(Dq voltage) => voltageRamp.Current - voltage; }
class B10 { readonly DqPi currentLoop = new(), voltageLoop = new(); public Dq Go(Dq vRef, Dq vCap, Dq iL, Dq iLoad) { Dq iRef = voltageLoop.Step(vRef - vCap) + iLoad; return currentLoop.Step(iRef - iL) + vCap; } }
class B11 { readonly DqPi current = new(), voltage = new(); public Dq Go(Dq vRef, Dq vCap, Dq iL, Dq iLoad) { Dq iRef = voltage.Step(vRef - vCap) + iLoad; return current.Step(iRef - iL) + vCap; } }
class B12 { Dq RegulateCurrent(Dq e) => 2.5f * e; Dq ControlVoltage(Dq e) => 0.2f * e; public Dq Go(Dq vRef, Dq vCap, Dq iL, Dq iLoad) => RegulateCurrent(ControlVoltage(vRef - vCap) + iLoad - iL) + vCap; }
class B13 { Dq Pi(Dq e) => e * 2.5f; public Abc Go(Dq iRef, Dq iMeas, float th, float bus) { var currentPi = Pi(iRef - iMeas); return currentPi.ToAbc(th).SpaceVectorDuty(bus); } }
class B14 { Dq setpoint; bool voltageMode; public void SetVoltage(Dq voltage) { setpoint = voltage; voltageMode = true; } public void Set(Dq x) { setpoint = x; voltageMode = false; } public Dq Go(Dq current) => voltageMode ? setpoint : 2 * (setpoint - current); }
class B15 { public Dq Go(Dq command, Dq current, bool voltageMode, float bus) { if (voltageMode) return command.LimitLength(Dq.MaximumLength(bus)); return 2 * (command - current); } }
class B16 { Dq k; public Dq Go(Dq voltage, Dq current, float kp) { Dq wanted = voltage; Dq error = current; k += 0.1f * (error + (voltage.LimitLength(3) - wanted) / kp); return k; } }
class B17 { public Dq Go(Dq voltage, Dq current) { const float R = 1f; return voltage - R * current; } }
class Out { public Dq Output, Integral; } class B18 { readonly Out current = new(), voltage = new(); public Dq Go(Dq gridVoltage) => current.Output + gridVoltage; public Dq Go2(Dq loadCurrent) => voltage.Output + loadCurrent; }
