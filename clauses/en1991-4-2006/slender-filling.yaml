title: Filling loads in a slender silo (Janssen)
standard: EN 1991-4:2006
clause: 5.2.1.1
inputs:
  gamma: {unit: kN/m^3, about: Unit weight}
  r: {unit: m, about: Radius}
  K: {about: Lateral pressure ratio}
  mu: {about: Wall friction}
  z: {unit: m, about: Depth below the equivalent surface}
valid:
  - {if: z >= 0, about: The depth is measured down from the equivalent surface}
steps:
  z_0: {about: Reference depth, formula: r/(2*K*mu), unit: m, ref: (5.5), source: &paper {printed: sadowski-rotter-2011}}
  p_h0: {about: Pressure at great depth, formula: gamma*K*z_0, unit: kPa, ref: (5.4), source: *paper}
  Y_J: {about: Depth function, formula: 1 - exp(-z/z_0), ref: (5.6), source: *paper}
  p_hf: {about: Normal pressure, formula: p_h0*Y_J, unit: kPa, ref: (5.1), source: *paper}
  p_wf: {about: Friction on the wall, formula: mu*p_hf, unit: kPa, ref: (5.2), source: *paper}
  p_vf: {about: Mean vertical pressure, formula: p_hf/K, unit: kPa, ref: (5.3), source: {corroborated: [encalmo, henri421-silo]}}
  n_zf: {about: Axial force from friction, formula: mu*p_h0*(z - z_0*Y_J), unit: kN/m, ref: (5.7), source: {corroborated: [encalmo, henri421-silo]}}
tabulate: [z_0]
