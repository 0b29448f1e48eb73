title: Wind rings
standard: EN 1993-4-1:2007
clause: 5.3.2.5(12) to (14), 5.3.2.6
note: >-
  The rules for the top ring are applied to every ring, over the wall on both sides of it.
  The ring's section acts alone, with no help from the wall.
inputs:
  position: {about: Where the ring is, words: [top, between]}
  r: {unit: mm, about: Radius}
  l_above: {unit: mm, about: Wall above it}
  l_below: {unit: mm, about: Wall below it}
  t: {unit: mm, about: Thickness of the equivalent wall below}
  E: {unit: MPa, about: Elastic modulus}
  f_y: {unit: MPa, about: Yield strength}
  A: {unit: mm^2, about: Area}
  I_z: {unit: mm^4, about: Second moment about the vertical axis}
  W: {unit: mm^3, about: Section modulus}
  neighbours: {about: Other silos close by, words: [none, group]}
  p_w: {unit: kPa, about: Design wind pressure}
  p_u: {unit: kPa, about: Design uniform suction}
  k_1: {about: Stiffness factor, annex: k_ring}
  k_s: {about: Stiffness factor for shear, annex: k_ring_shear}
  gamma_M0: {about: Partial factor for the plastic limit, annex: true}
steps:
  L: {about: Wall that the ring serves, formula: l_above + l_below, unit: mm, source: {choice: Half of each neighbouring bay loads the ring}}
  C_w:
    about: Gain under wind
    source: unconfirmed
    cases:
      - {if: neighbours == 'none', formula: "max(1, 2.2/(1 + 0.1*sqrt((r/L)*sqrt(r/t))))", ref: "(5.39), (5.40)"}
      - {formula: 1}
  I_min:
    about: Second moment needed
    formula: max(k_1*L*t**3, 0.08*C_w*r*t**3*sqrt(r/t), k_s*t**3*sqrt(r*L))
    unit: mm^4
    ref: (5.48), (5.49), (5.51)
    source: unconfirmed
  p_1: {about: Pressure that buckles the ring, formula: 6*E*I_z/(r**3*L), unit: kPa, ref: (5.47), source: {derived: A free ring loaded by half the wall}}
  N_Ed: {about: Hoop compression, formula: r*L*(p_w + p_u)/2, unit: kN, ref: (5.43), source: {derived: A free ring loaded by half the wall}}
  M_0:
    about: First-order moment
    unit: kN*m
    ref: (5.44) to (5.46)
    cases:
      - if: position == 'top'
        formula: (0.0033*p_1 + 0.17*p_w)*r**2*L
        source: {choice: "A conservative substitute, since the wind term of the standard was not seen"}
      - formula: 0.0033*p_1*r**2*L
        source: {choice: "Between held edges the wall itself resists ovalling, so only the imperfection bends the ring"}
  M_Ed:
    about: Design moment
    unit: kN*m
    source: unconfirmed
    cases:
      - {if: p_u < p_1, formula: M_0*p_1/(p_1 - p_u), ref: (5.44)}
      - {formula: M_0, about: "The ring buckles, and fails the check of its stability"}
  sigma_Ed: {about: Greatest stress, formula: N_Ed/A + M_Ed/W, unit: MPa, source: derived}
checks:
  stiffness: {about: Ring stiffness, demand: I_min, capacity: I_z, ref: "(5.48), (5.49)", source: unconfirmed}
  stability: {about: Ring stability, demand: p_u, capacity: p_1, ref: (5.47), source: unconfirmed}
  strength: {about: Ring strength, demand: sigma_Ed, capacity: f_y/gamma_M0, source: unconfirmed}
tabulate: [N_Ed, M_Ed]
