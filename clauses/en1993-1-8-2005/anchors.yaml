title: Steel of the anchors
standard: EN 1993-1-8:2005
clause: 3.6.1, 6.2.2
note: >-
  The anchors are evenly spaced and pull in line with the wall. Their hold in the concrete, any prying,
  and the base ring between them belong to the base and the foundation.
inputs:
  n_x_Ed: {unit: kN/m, about: "Least axial force at the base, compression positive"}
  V_Ed: {unit: kN, about: Design horizontal force}
  r: {unit: m, about: Radius}
  n: {about: Number of anchors}
  F_t_Rd_0: {unit: kN, about: Tension resistance as a bolt}
  F_v_Rd_0: {unit: kN, about: Shear resistance as a bolt}
  A_s: {unit: mm^2, about: Stress area}
  f_yb: {unit: MPa, about: Yield strength}
  f_ub: {unit: MPa, about: Tensile strength}
  gamma_M2: {about: Partial factor for bolts, annex: true}
steps:
  d_a: {about: Spacing, formula: 2*pi*r/n, unit: m, source: derived}
  F_t_Ed: {about: Greatest tension, formula: "max(0, -n_x_Ed)*d_a", unit: kN, source: derived}
  F_v_Ed: {about: Greatest shear, formula: 2*V_Ed/n, unit: kN, source: {derived: "The peak of the membrane shear, with no help from friction"}}
  F_t_Rd: {about: "Tension resistance, with a cut thread", formula: 0.85*F_t_Rd_0, unit: kN, ref: 3.6.1(3), source: unconfirmed}
  F_v_Rd:
    about: "Shear resistance, through grout"
    formula: 0.85*min(F_v_Rd_0, (0.44 - 0.0003*f_yb/MPa)*f_ub*A_s/gamma_M2)
    unit: kN
    ref: (6.2)
    source: unconfirmed
  U: {about: Both together, formula: F_v_Ed/F_v_Rd + F_t_Ed/(1.4*F_t_Rd), ref: Table 3.4, source: &bolts {corroborated: steel-calculators}}
checks:
  tension: {about: Anchors in tension, demand: F_t_Ed, capacity: F_t_Rd, ref: Table 3.4, source: *bolts}
  shear: {about: Anchors in shear, demand: F_v_Ed, capacity: F_v_Rd, ref: Table 3.4, source: *bolts}
  combined: {about: Anchors in tension and shear, demand: U, capacity: 1, ref: Table 3.4, source: *bolts}
