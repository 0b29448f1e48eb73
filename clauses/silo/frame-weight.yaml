title: Mass of the stiffeners round the openings
internal: true
inputs:
  rho: {unit: kg/m^3, about: Density of steel, default: 7850 kg/m^3}
  b: {unit: mm, about: Width, axis: opening}
  h: {unit: mm, about: Height, axis: opening}
  l_r: {unit: mm, about: Run-on of the verticals, axis: opening}
  A_v: {unit: mm^2, about: Area of one vertical, axis: opening}
  A_h: {unit: mm^2, about: Area of one horizontal, axis: opening}
steps:
  m_f: {about: Mass of the frame, formula: 2*(A_v*(h + 2*l_r) + A_h*b)*rho, unit: kg, source: derived}
