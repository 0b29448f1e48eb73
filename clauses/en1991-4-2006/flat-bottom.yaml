title: Pressure on a flat bottom
standard: EN 1991-4:2006
clause: 6.1.2, 6.2
note: It is the same at filling and discharge. Below a pile it is the peak near the centre, not the mean.
inputs:
  p_vf: {unit: kPa, about: "Mean vertical pressure at the floor, set V"}
  dynamic: {about: The solid may fall on the floor as a mass, words: ["yes", "no"]}
  slenderness: {about: Slenderness class, words: [slender, intermediate, squat, retaining]}
  gamma: {unit: kN/m^3, about: Unit weight}
  h_c: {unit: m, about: Height of the equivalent surface}
  d_c: {unit: m, about: Inside diameter}
  h_tp: {unit: m, about: Height of the top pile}
  h_0: {unit: m, about: From the wall contact up to the equivalent surface}
steps:
  C_b:
    about: Bottom load magnifier
    source: {corroborated: [henri421-silo, dlubal]}
    cases:
      - {if: dynamic == 'no', formula: 1, ref: (6.3)}
      - {formula: 1.2, ref: (6.5), source: {corroborated: henri421-silo}}
  p_vft: {about: Vertical pressure at the floor, formula: C_b*p_vf, unit: kPa, ref: (6.2), source: {corroborated: [dlubal, sandtes, henri421-silo]}}
  p_v:
    about: Greatest pressure on the floor
    unit: kPa
    source: {corroborated: henri421-silo}
    cases:
      - {if: h_c/d_c >= 2, formula: p_vft, ref: (6.12)}
      - if: slenderness == 'retaining'
        formula: p_vft + gamma*(h_tp - h_0)
        source: {choice: The weight of the solid under the apex of the pile}
      - {formula: p_vft + gamma*(h_tp - h_0)*(2 - h_c/d_c)/(2 - h_tp/d_c), ref: (6.13) to (6.15)}
tabulate: [p_v]
