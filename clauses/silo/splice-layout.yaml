title: Length of the bolt group of a splice
internal: true
inputs:
  n_b: {about: Bolts on each side of the joint}
  n_row: {about: Bolts in one row}
  p_1: {unit: mm, about: Spacing of the rows}
require:
  - {if: n_b >= 2*n_row, about: A splice needs at least two full rows of bolts; raise their number}
steps:
  n_1: {about: Full rows, formula: floor(n_b/n_row), source: derived}
  z_b: {about: Distance between the outermost full rows, formula: (n_1 - 1)*p_1, unit: mm, source: derived}
examples:
  - from: closed form, three rows and a half
    given: {n_b: 14, n_row: 4, p_1: 60 mm}
    expect: {n_1: 3, z_b: 120 mm}
