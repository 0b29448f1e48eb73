title: Equilibrium of the filling loads
internal: true
note: Friction on the wall and pressure on the floor must together carry the stored weight.
inputs:
  gamma: {unit: kN/m^3, about: Unit weight}
  V: {unit: m^3, about: Volume of the solid}
  r: {unit: m, about: Radius}
  n_zf: {unit: kN/m, about: Friction force at the base of the wall}
  p_vf: {unit: kPa, about: Mean vertical pressure on the floor}
  slenderness: {about: Slenderness class, words: [slender, intermediate, squat, retaining]}
steps:
  W: {about: Stored weight, formula: gamma*V, unit: kN, source: derived}
  R_w: {about: Carried by the wall, formula: 2*pi*r*n_zf, unit: kN, source: derived}
  R_b: {about: Carried by the floor, formula: pi*r**2*p_vf, unit: kN, source: derived}
  Delta_R:
    about: Out of balance
    unit: kN
    source: derived
    cases:
      - if: slenderness == 'retaining'
        about: The floor of a retaining silo is given the whole weight, so only a shortfall counts
        formula: max(0, W - R_w - R_b)
      - formula: abs(R_w + R_b - W)
checks:
  equilibrium: {about: Equilibrium of the loads, demand: Delta_R, capacity: 0.001*W, source: {choice: A thousandth of the weight is allowed for rounding}}
tabulate: [W, R_w, R_b]
