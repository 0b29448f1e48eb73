title: Imperfection factors under axial compression and internal pressure
standard: EN 1993-4-1:2007
clause: 5.3.2.4, as EN 1993-1-6 D.1.2.2 and D.1.5.2
inputs:
  r: {unit: mm, about: Radius}
  t: {unit: mm, about: Design thickness}
  f_y: {unit: MPa, about: Yield strength}
  sigma_cr: {unit: MPa, about: Elastic critical stress}
  Q: {about: Fabrication quality parameter}
  psi: {about: Stress non-uniformity, default: 1}
  p_s: {unit: kPa, about: Least coexistent pressure}
  p_g: {unit: kPa, about: Greatest design pressure}
valid:
  - {if: 0 <= p_s <= p_g, about: The least pressure lies between nothing and the greatest}
steps:
  lambda_x: {about: Relative slenderness, formula: sqrt(f_y/sigma_cr), ref: 4-1 (5.33), source: {corroborated: [wisdem, encalmo, manpan]}}
  w: {about: Imperfection amplitude over thickness, formula: sqrt(r/t)/Q, ref: 4-1 (5.14), source: &paper {printed: sadowski-rotter-2011}}
  alpha_0:
    about: Imperfection factor without pressure
    ref: 4-1 (5.15)
    cases:
      - {if: psi == 1, formula: 0.62/(1 + 1.91*w**1.44), source: *paper}
      - {formula: 0.62/(1 + 1.91*psi*w**1.44), source: unconfirmed}
  p_bar_s: {heading: Effects of internal pressure, about: "Least pressure, relative", formula: p_s*r/(t*sigma_cr), ref: 4-1 (5.17), source: *paper}
  alpha_pe:
    about: Factor raised by elastic stabilisation
    formula: alpha_0 + (1 - alpha_0)*p_bar_s/(p_bar_s + 0.3/sqrt(alpha_0))
    ref: 4-1 (5.16)
    source: *paper
  p_bar_g: {about: "Greatest pressure, relative", formula: p_g*r/(t*sigma_cr), ref: 4-1 (5.19), source: unconfirmed}
  s: {about: Geometry parameter, formula: r/(400*t), ref: 4-1 (5.20), source: unconfirmed}
  alpha_pp:
    about: Factor lowered by plastic destabilisation
    formula: (1 - (p_bar_g/lambda_x**2)**2)*(1 - 1/(1.12 + s**1.5))*((s**2 + 1.21*lambda_x**2)/(s*(s + 1)))
    ref: 4-1 (5.18)
    source: {unconfirmed: "It lies within -10 % to +5 % of Rotter's digitised collapse curves of 1990"}
