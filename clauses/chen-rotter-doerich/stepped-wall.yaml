title: Equivalent uniform wall under external pressure, by the weighted method
standard: Chen, Rotter and Doerich
clause: as recalled
note: >-
  This method is research, not part of EN 1993-4-1 or EN 1993-1-6:2007, and it decides here. Each trial buckle starts
  at the upper edge, and each plate counts by how far it bends. The standard's rule, with the thinnest plate over the
  whole length, stands beside it, and is used where the upper edge is free or the wall thins downward.
inputs:
  r: {unit: mm, about: Radius}
  E: {unit: MPa, about: Elastic modulus}
  y_top: {unit: m, about: "Upper edge, above the base"}
  l: {unit: m, about: Length between held edges}
  t_min: {unit: mm, about: Thinnest design thickness within it}
  top: {about: Upper edge, words: [held, free]}
  y: {unit: m, about: "Lower edge of the strake, above the base", axis: strake}
  h_s: {unit: m, about: Height of the strake, axis: strake}
  t: {unit: mm, about: Design thickness, axis: strake}
  t_above: {unit: mm, about: Design thickness of the strake above, axis: strake}
steps:
  h: {about: Height of the buckle, unit: m, range: {from: l/400, to: l, points: 400, bounds: [to]}, source: derived}
  x_1: {about: "Top of the strake, within the buckle", formula: "min(max(y_top - y - h_s, 0), h)", unit: m, source: derived}
  x_2: {about: "Its lower edge, within the buckle", formula: "min(max(y_top - y, 0), h)", unit: m, source: derived}
  w:
    about: Weight of the strake
    formula: (x_2 - x_1)/h - (sin(360*deg*x_2/h) - sin(360*deg*x_1/h))/(2*pi)
    source: &method {unconfirmed: "It gave 0.88 to 1.003 of a shell eigenvalue analysis for seven stepped walls, and 0.66 for an eighth"}
  c: {about: Its share of the stiffness, formula: w*t**3, unit: mm^3, source: *method}
  t_eq: {about: Equivalent thickness, formula: "sum(c, over=strake)**(1/3)", unit: mm, source: *method}
  p: {about: Critical pressure of this buckle, formula: 0.92*E*(r/h)*(t_eq/r)**2.5, unit: kPa, ref: 4-1 (5.38), source: {corroborated: [wisdem, encalmo]}}
  p_cr: {about: Critical pressure by the weighted method, formula: min(p), unit: kPa, source: *method}
  p_thin: {heading: The thinnest plate beside it, about: Critical pressure with the thinnest plate throughout, formula: 0.92*E*(r/l)*(t_min/r)**2.5, unit: kPa, ref: 4-1 (5.38), source: {corroborated: [wisdem, encalmo]}}
  Delta_t: {about: Thinning from the strake above, formula: t_above - t, unit: mm, source: derived}
  method:
    about: Method used
    source: {choice: The weighted method was only compared for walls that thicken downward from a held edge}
    cases:
      - {if: top == 'held' and max(Delta_t) <= 0, word: weighted}
      - {word: thinnest plate}
  l_e:
    about: Length of the equivalent wall
    unit: m
    source: derived
    cases:
      - {if: method == 'weighted', formula: h}
      - {formula: l}
  t_e:
    about: Its thickness
    unit: mm
    source: derived
    cases:
      - {if: method == 'weighted', formula: t_eq}
      - {formula: t_min}
tabulate: [p_cr, p_thin, method]
