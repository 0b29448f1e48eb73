title: Flat bar, bent on edge
internal: true
inputs:
  width: {unit: mm, about: Width}
  thickness: {unit: mm, about: Thickness}
steps:
  A: {about: Area, formula: width*thickness, unit: mm^2, source: derived}
  I: {about: Second moment of area, formula: thickness*width**3/12, unit: mm^4, source: derived}
  W: {about: Elastic section modulus, formula: 2*I/width, unit: mm^3, source: derived}
examples:
  - from: independent calculation, quadrature
    given: {width: 100 mm, thickness: 8 mm}
    expect: {A: 800 mm^2, I: 666667 mm^4, W: 13333.3 mm^3}
