title: Slenderness class
standard: EN 1991-4:2006
clause: "5.1"
inputs:
  h_c: {unit: m, about: Height of the equivalent surface}
  d_c: {unit: m, about: Inside diameter}
  bottom: {about: Kind of bottom, words: [flat, hopper], default: flat}
  aerated: {about: Aerated bottom, words: ["yes", "no"], default: "no"}
warn:
  - if: abs(lambda/2 - 1) < 0.05 or abs(lambda - 1) < 0.05 or abs(lambda/0.4 - 1) < 0.05
    about: The slenderness is within 5 % of a class boundary, where the loads jump. Check the other side of it too.
steps:
  lambda: {about: Aspect ratio, formula: h_c/d_c, ref: 5.1(2), source: {printed: sadowski-rotter-2011}}
  slenderness:
    about: Slenderness class
    ref: 5.1(2)
    source: {corroborated: [sadowski-rotter-2011, henri421-silo, sandtes]}
    cases:
      - {if: lambda >= 2, word: slender}
      - {if: aerated == 'yes', word: slender, ref: 5.1(3), source: unconfirmed}
      - {if: lambda > 1, word: intermediate}
      - {if: lambda > 0.4, word: squat}
      - {if: bottom == 'hopper', word: squat, source: unconfirmed}
      - {word: retaining}
