title: Mean ground pressure under a square pad
inputs:
  N_Ed: {unit: kN, about: Design compression}
  A_p: {unit: m^2, about: Area of the plate on the pad}
  B: {unit: m, about: Side of the pad}
  h: {unit: m, about: Depth of the pad}
  gamma_c: {unit: kN/m^3, about: Unit weight of the concrete, default: 25 kN/m^3}
  gamma_G: {about: Partial factor for self-weight, annex: true}
  q_Rd: {unit: kPa, about: Design bearing resistance of the ground}
valid:
  - {if: B - sqrt(A_p) <= 4*h, about: The pad is deep enough to be taken as rigid}
steps:
  G_d: {about: Design weight of the pad, formula: gamma_G*gamma_c*B**2*h, unit: kN}
  q_Ed: {about: Mean ground pressure, formula: (N_Ed + G_d)/B**2, unit: kPa}
checks:
  ground: {about: Bearing on the ground, demand: q_Ed, capacity: q_Rd}
examples:
  - from: closed form
    given: {N_Ed: 865 kN, B: 2 m, h: 1 m}
    expect: {G_d: 135 kN, q_Ed: 250 kPa}
