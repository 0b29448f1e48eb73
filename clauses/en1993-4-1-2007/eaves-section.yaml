title: Effective section of the eaves ring
standard: EN 1993-4-1:2007
clause: 8.2.2, applied to the eaves
note: A strip of the wall and one of the roof act with the flat ring, which stands outside. Offsets are positive outward.
inputs:
  r: {unit: mm, about: Radius}
  phi: {unit: deg, about: Roof slope}
  t_c: {unit: mm, about: Design thickness of the wall}
  t_r: {unit: mm, about: Design thickness of the roof}
  b: {unit: mm, about: Width of the flat ring}
  t_p: {unit: mm, about: Design thickness of the flat ring}
  E: {unit: MPa, about: Elastic modulus}
  gamma_M1: {about: Partial factor for stability, annex: true}
steps:
  a: {about: Ratio of the thicknesses, formula: "min(t_c, t_r)/max(t_c, t_r)", ref: 8.2.2, source: unconfirmed}
  l_ec:
    about: Effective length of the wall
    unit: mm
    ref: 8.2.2
    source: {derived: Within 1 % of bending theory for two joined cylinders}
    cases:
      - {if: t_c <= t_r, formula: 0.778*sqrt(r*t_c)}
      - {formula: 0.389*(1 + 3*a**2 - 2*a**3)*sqrt(r*t_c)}
  l_er:
    about: Effective length of the roof
    unit: mm
    ref: 8.2.2
    source: unconfirmed
    cases:
      - {if: t_r <= t_c, formula: 0.778*sqrt(r*t_r/sin(phi))}
      - {formula: 0.389*(1 + 3*a**2 - 2*a**3)*sqrt(r*t_r/sin(phi))}
  A_ep: {about: Effective area of the flat ring, formula: b*t_p/(1 + 0.8*b/r), unit: mm^2, ref: (8.10), source: {derived: Within 1 % of the elastic annulus}}
  A_et: {about: Effective area, formula: A_ep + l_ec*t_c + l_er*t_r, unit: mm^2, ref: (8.11), source: unconfirmed}
  e: {about: Offset of the centroid, formula: (A_ep*b - t_r*l_er**2*cos(phi))/(2*A_et), unit: mm, source: derived}
  I_z: {about: Second moment about the vertical axis, formula: (A_ep*b**2 + t_r*l_er**3*cos(phi)**2)/3 - A_et*e**2, unit: mm^4, source: derived}
  sigma_ip_Rd: {about: Buckling stress in its plane, formula: 4*E*I_z/(A_et*(r + e)**2*gamma_M1), unit: MPa, ref: 8.3.3, source: unconfirmed}
  sigma_op_Rd:
    about: Buckling stress out of its plane
    unit: MPa
    ref: 8.3.4
    cases:
      - if: b > 0
        formula: (0.385 + 0.452*sqrt(b/r))*E*(t_p/b)**2/gamma_M1
        source: {derived: "A ring plate with a hinged edge, within 1 % of a shell eigenvalue analysis"}
      - formula: 4.1*min(t_c**2.5, sin(phi)**1.9*t_r**2.5)*E*(r + e)/(r**1.5*A_et*gamma_M1)
        about: "With no flat ring, the weaker of the two shells"
        source: {unconfirmed: Weakly recalled}
