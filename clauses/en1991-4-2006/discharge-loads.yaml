title: Discharge loads
standard: EN 1991-4:2006
clause: 5.2.2.1, 5.3.2.1
inputs:
  C_h: {about: Factor on the normal pressure}
  C_w: {about: Factor on the friction}
  p_hf: {unit: kPa, about: Filling pressure}
  p_wf: {unit: kPa, about: Filling friction}
  n_zf: {unit: kN/m, about: Axial force at filling}
steps:
  p_he: {about: Normal pressure, formula: C_h*p_hf, unit: kPa, ref: (5.18), source: &codes {corroborated: [encalmo, henri421-silo]}}
  p_we: {about: Friction on the wall, formula: C_w*p_wf, unit: kPa, ref: (5.19), source: *codes}
  n_ze: {about: Axial force from friction, formula: C_w*n_zf, unit: kN/m, ref: (5.26), source: *codes}
