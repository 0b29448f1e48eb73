title: Whether the hand rule covers the roof
standard: EN 1993-4-1:2007
clause: 7.3.1
inputs:
  d_c: {unit: m, about: Diameter}
  phi: {unit: deg, about: Roof slope}
steps:
  covered:
    about: The hand rule covers it
    ref: 7.3.1
    source: unconfirmed
    cases:
      - {if: d_c <= 5*m and phi <= 40*deg, word: "yes"}
      - {word: "no"}
