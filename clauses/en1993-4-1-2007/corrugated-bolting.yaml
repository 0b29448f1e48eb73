title: Layout of the bolts in corrugated sheet
standard: EN 1993-4-1:2007+A1:2017
clause: 5.3.4.2
inputs:
  r: {unit: mm, about: Radius}
  d_b: {unit: mm, about: Bolt diameter}
  p_h: {unit: mm, about: Pitch of the bolts in a horizontal seam}
require:
  - {if: r > 0 and d_b > 0 and p_h > 0, about: "Give r, d_b and p_h above zero"}
valid:
  - if: d_b >= 8*mm
    about: Bolts in corrugated sheet are M8 or larger
    source: unconfirmed
warn:
  - if: theta_b > 3*deg
    about: The bolts of a horizontal seam stand more than 3 degrees apart
    source: unconfirmed
steps:
  theta_b: {about: Angle between the bolts of a horizontal seam, formula: p_h/r*rad, unit: deg, source: derived}
examples:
  - from: closed form, one degree
    given: {r: 5000 mm, p_h: 87.266 mm}
    expect: {theta_b: 1 deg}
