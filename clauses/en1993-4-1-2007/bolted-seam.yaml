title: Resistance of a bolted lap seam
standard: EN 1993-4-1:2007
clause: 5.3.2.3, with EN 1993-1-8 Table 3.4 and EN 1993-1-3 Table 8.4
note: The forces are those on one pitch of a continuous seam. Every bolt is given the resistance of the weakest.
inputs:
  t: {unit: mm, about: Design thickness of the thinner plate}
  f_y: {unit: MPa, about: Yield strength}
  f_u: {unit: MPa, about: Tensile strength}
  d: {unit: mm, about: Bolt diameter}
  d_0: {unit: mm, about: Hole diameter}
  f_ub: {unit: MPa, about: Tensile strength of the bolt}
  F_v_Rd_0: {unit: kN, about: Shear resistance of the bolt}
  n_b: {about: Rows of bolts}
  e_1: {unit: mm, about: End distance}
  p_1: {unit: mm, about: "Spacing of the rows; 0 for the least that is allowed", default: 0 mm}
  p_2: {unit: mm, about: Pitch along the seam}
  gamma_M0: {about: Partial factor for the plastic limit, annex: true}
  gamma_M2: {about: Partial factor for rupture and bolts, annex: true}
require:
  - {if: d_0 >= d, about: The hole is smaller than the bolt; check both}
  - {if: p_2 > d_0, about: The holes run into each other; widen the pitch}
valid:
  - {if: t >= 0.75*mm, about: The rules for bolts start at 0.75 mm, source: {corroborated: unnamed-code}}
  - {if: d_0 <= d + 2*mm or (d > 24*mm and d_0 <= d + 3*mm), about: The holes must have no more than normal clearance, source: unconfirmed}
  - {if: e_1 >= 1.2*d_0 and p_1_e >= p_1_min, about: Least end distance and spacing of the rows, source: unconfirmed}
  - {if: p_2 >= 3*d_0 or (t >= 3*mm and p_2 >= 2.4*d_0), about: Least pitch, source: unconfirmed}
  - if: t >= 3*mm or (f_u <= 550*MPa and (F_v_Rd >= 1.2*F_b_Rd or n_b*F_v_Rd >= 1.2*F_n_Rd))
    about: In thin sheet the sheet must give way before the bolts shear
    source: unconfirmed
steps:
  p_1_min:
    about: Least spacing of the rows
    unit: mm
    cases:
      - {if: t >= 3*mm, formula: 2.2*d_0, source: unconfirmed}
      - {formula: 3*d_0, source: &thin {corroborated: unnamed-code}}
  p_1_e:
    about: Spacing of the rows
    unit: mm
    source: derived
    cases:
      - {if: p_1 > 0, formula: p_1}
      - {formula: p_1_min}
  F_v_Rd:
    about: Shear resistance of one bolt
    unit: kN
    cases:
      - if: d < 16*mm and d_0 > d + 1*mm
        formula: 0.85*F_v_Rd_0
        ref: 1-8 3.6.1(5)
        source: {choice: "The reduction for small bolts in 2 mm clearance, taken for every grade"}
      - {formula: F_v_Rd_0, source: derived}
  alpha_b:
    about: Bearing factor along the force
    source: &thick {corroborated: steel-buildings-in-europe}
    cases:
      - {if: t < 3*mm, formula: "min(1, e_1/(3*d))", ref: 1-3 Table 8.4, source: *thin}
      - {if: n_b == 1, formula: "min(e_1/(3*d_0), f_ub/f_u, 1)", ref: 1-8 Table 3.4}
      - {formula: "min(e_1/(3*d_0), p_1_e/(3*d_0) - 0.25, f_ub/f_u, 1)", ref: 1-8 Table 3.4}
  k_1:
    about: Bearing factor across the force
    cases:
      - {if: t >= 3*mm, formula: "min(1.4*p_2/d_0 - 1.7, 2.5)", ref: 1-8 Table 3.4, source: *thick}
      - {if: t > 1.25*mm, formula: 2.5, ref: 1-3 Table 8.4, source: *thin}
      - {formula: 0.8*t/mm + 1.5, ref: 1-3 Table 8.4, source: *thin}
  F_b_Rd:
    about: Bearing resistance of one bolt
    unit: kN
    cases:
      - {if: t >= 3*mm and n_b == 1, formula: "min(k_1*alpha_b, 1.5)*f_u*d*t/gamma_M2", ref: 1-8 (3.2), source: unconfirmed}
      - {if: t >= 3*mm, formula: k_1*alpha_b*f_u*d*t/gamma_M2, ref: 1-8 Table 3.4, source: *thick}
      - {formula: k_1*alpha_b*f_u*d*t/gamma_M2, ref: 1-3 Table 8.4, source: *thin}
  F_n_Rd:
    about: Resistance of the net section
    unit: kN
    cases:
      - {if: t >= 3*mm, formula: 0.9*(p_2 - d_0)*t*f_u/gamma_M2, ref: 1-1 (6.7), source: *thick}
      - {formula: "min(1, 1 + 3*(d_0/p_2 - 0.3)/n_b)*(p_2 - d_0)*t*f_u/gamma_M2", ref: 1-3 Table 8.4, source: *thin}
  n_Rd:
    about: Design resistance of the seam
    formula: min(t*f_y/gamma_M0, F_n_Rd/p_2, n_b*F_v_Rd/p_2, n_b*F_b_Rd/p_2)
    unit: N/mm
    ref: 5.3.2.3
    source: unconfirmed
tabulate: [F_v_Rd, F_b_Rd, F_n_Rd]
