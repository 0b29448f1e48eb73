title: Thickness of a plain wall with the same vertical stiffness
internal: true
inputs:
  C_11: {unit: N/mm, about: Vertical stretching stiffness}
  E: {unit: MPa, about: Elastic modulus}
require:
  - {if: C_11 > 0 and E > 0, about: Give C_11 and E above zero}
steps:
  t_eq:
    about: Equivalent thickness
    formula: C_11/E
    unit: mm
    source: {choice: The stiffeners carry the vertical force that the rule for anchorage gives to the plate}
examples:
  - from: closed form, a 4 mm plate
    given: {C_11: 840000 N/mm, E: 210000 MPa}
    expect: {t_eq: 4 mm}
