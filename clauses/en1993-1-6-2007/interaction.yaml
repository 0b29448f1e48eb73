title: Interaction of the buckling stresses
standard: EN 1993-1-6:2007
clause: 8.5.3, D.1.6
note: >-
  The greatest values round the wall are taken together. The sum is no linear utilisation:
  it rises faster than the loads.
inputs:
  n_x_Ed: {unit: N/mm, about: Design compression}
  n_x_Rd: {unit: N/mm, about: Its resistance}
  chi_x: {about: Its reduction factor}
  p_Ed: {unit: kPa, about: Design external pressure}
  p_Rd: {unit: kPa, about: Its resistance}
  chi_theta: {about: Its reduction factor}
  p_s: {unit: kPa, about: Least pressure of the solid beyond it, default: 0 kPa}
  n_xtheta_Ed: {unit: N/mm, about: Design membrane shear}
  n_xtheta_Rd: {unit: N/mm, about: Its resistance}
  chi_tau: {about: Its reduction factor}
steps:
  u_x:
    about: Axial share
    source: &interaction {corroborated: [wisdem, statikprogramm]}
    cases:
      - {if: n_x_Ed > 0, formula: n_x_Ed/n_x_Rd}
      - {formula: 0}
  u_theta:
    about: Hoop share
    source: *interaction
    cases:
      - {if: p_s > 0, formula: 0, about: The solid keeps the wall in hoop tension}
      - {formula: p_Ed/p_Rd}
  u_tau:
    about: Shear share
    source: *interaction
    cases:
      - {if: n_xtheta_Ed > 0, formula: n_xtheta_Ed/n_xtheta_Rd}
      - {formula: 0}
  k_x: {about: Axial exponent, formula: 1.25 + 0.75*chi_x, ref: (D.46), source: *interaction}
  k_theta: {about: Hoop exponent, formula: 1.25 + 0.75*chi_theta, ref: (D.47), source: *interaction}
  k_tau: {about: Shear exponent, formula: 1.75 + 0.25*chi_tau, ref: (D.48), source: *interaction}
  k_i: {about: Coupling factor, formula: (chi_x*chi_theta)**2, ref: (D.49), source: *interaction}
  U: {about: Interaction sum, formula: u_x**k_x - k_i*u_x*u_theta + u_theta**k_theta + u_tau**k_tau, ref: (8.19), source: *interaction}
checks:
  interaction: {about: Buckling interaction, demand: U, capacity: 1, ref: (8.19), source: *interaction}
tabulate: [u_x, u_theta, u_tau]
