# t = TMS × (a ÷ (M^p − 1) + b), where M is current ÷ pickup. For RI, t = TMS ÷ (a − b ÷ M).
# t10_factor is β in TMS = T ÷ β, where T is the time at 10 × pickup.
# `names` follow the name of the family, as in `IEEE Very Inverse`. Those of IEC curves also stand alone.
# C1 to C4 are what SEL relays call the IEC curves.
SI:
  source: &manuals MiCOM P546, ABB REX610 and SEL-751 manuals; β from the Schneider Sepam 20 manual
  constants: {family: IEC, a: 0.14, b: 0, p: 0.02, t10_factor: 2.97}
  names: [SI, NI, SIT, C1, Standard Inverse, Normal Inverse, Normally Inverse, S Inverse, Inverse Standard, Inverse Normal]
VI:
  source: *manuals
  constants: {family: IEC, a: 13.5, b: 0, p: 1, t10_factor: 1.5}
  names: [VI, VIT, C2, Very Inverse, V Inverse]
EI:
  source: *manuals
  constants: {family: IEC, a: 80, b: 0, p: 2, t10_factor: 0.808}
  names: [EI, EIT, C3, Extremely Inverse, E Inverse]
LTI:
  source: *manuals
  constants: {family: IEC, a: 120, b: 0, p: 1, t10_factor: 13.33}
  names: [LTI, LI, C4, Long Time Inverse, Long Inverse, LT Inverse, UK LTI, UK Long Time Inverse]
IEEE MI:
  source: &ieee MiCOM P546, ABB REX610 and SEL-751 manuals
  constants: {family: IEEE, a: 0.0515, b: 0.114, p: 0.02}
  names: [MI, Moderately Inverse, M Inverse]
IEEE VI:
  source: *ieee
  constants: {family: IEEE, a: 19.61, b: 0.491, p: 2}
  names: [VI, Very Inverse, V Inverse]
IEEE EI:
  source: *ieee
  constants: {family: IEEE, a: 28.2, b: 0.1217, p: 2}
  names: [EI, Extremely Inverse, E Inverse]
U1:
  source: *ieee
  constants: {family: US, a: 0.0104, b: 0.0226, p: 0.02}
  names: [U1, MI, Moderately Inverse]
U2:
  source: *ieee
  constants: {family: US, a: 5.95, b: 0.18, p: 2}
  names: [U2, Inverse]
U3:
  source: *ieee
  constants: {family: US, a: 3.88, b: 0.0963, p: 2}
  names: [U3, VI, Very Inverse]
U4:
  source: *ieee
  constants: {family: US, a: 5.67, b: 0.0352, p: 2}
  names: [U4, EI, Extremely Inverse]
U5:
  source: *ieee
  constants: {family: US, a: 0.00342, b: 0.00262, p: 0.02}
  names: [U5, STI, Short Time Inverse]
RI:
  source: *ieee
  constants: {family: RI, a: 0.339, b: 0.236, p: 1}
  names: [Inverse, Type]
