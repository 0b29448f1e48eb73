title: Filling loads in a squat or intermediate silo (modified Reimbert)
standard: EN 1991-4:2006
clause: 5.3.1.1
inputs:
  gamma: {unit: kN/m^3, about: Unit weight}
  r: {unit: m, about: Radius}
  K: {about: Lateral pressure ratio}
  mu: {about: Wall friction}
  phi_r: {unit: deg, about: Angle of repose}
  h_0: {unit: m, about: From the wall contact up to the equivalent surface}
  z: {unit: m, about: Depth below the equivalent surface}
valid:
  - {if: z_0 > h_0, about: The law needs its reference depth below the wall contact}
  - {if: z >= 0, about: The depth is measured down from the equivalent surface}
steps:
  z_0: {about: Reference depth, formula: r/(2*K*mu), unit: m, ref: (5.75), source: &paper {printed: sadowski-rotter-2011}}
  p_h0: {about: Pressure at great depth, formula: gamma*K*z_0, unit: kPa, ref: (5.73), source: *paper}
  n: {about: Exponent, formula: -(1 + tan(phi_r))*(1 - h_0/z_0), ref: (5.76), source: *paper}
  u:
    about: Relative depth
    ref: (5.74)
    source: *paper
    cases:
      - {if: z > h_0, formula: (z - h_0)/(z_0 - h_0) + 1}
      - {formula: 1, about: Above the wall contact}
  p_hf: {about: Normal pressure, formula: p_h0*(1 - u**n), unit: kPa, ref: (5.71), source: *paper}
  p_wf: {about: Friction on the wall, formula: mu*p_hf, unit: kPa, ref: (5.72), source: *paper}
  z_V:
    about: Depth of solid that the floor would carry
    unit: m
    ref: (5.80)
    source: {corroborated: [sandtes, henri421-silo]}
    cases:
      - {if: z <= h_0, formula: z}
      - {if: abs(n + 1) > 1e-6, formula: h_0 + (z_0 - h_0)*(u**(n + 1) - 1)/(n + 1)}
      - {formula: h_0 + (z_0 - h_0)*log(u), source: {derived: The limit as the exponent reaches -1}}
  p_vf: {about: Mean vertical pressure, formula: gamma*z_V, unit: kPa, ref: (5.79), source: {corroborated: [sandtes, henri421-silo]}}
  n_zf: {about: Axial force from friction, formula: mu*p_h0*(z - z_V), unit: kN/m, ref: (5.81), source: {corroborated: [sandtes, henri421-silo]}}
tabulate: [z_0, n]
