title: Capacity and action assessment class
standard: EN 1991-4:2006
clause: 2.5, Table 2.1
note: A class 1 silo is calculated by the rules of class 2, as the standard allows.
inputs:
  V: {unit: m^3, about: Volume of the solid}
  gamma_l: {unit: kN/m^3, about: Lower unit weight}
  gamma_u: {unit: kN/m^3, about: Upper unit weight}
  g: {unit: m/s^2, about: Gravity, default: 9.81 m/s^2}
  d_c: {unit: m, about: Inside diameter}
  e_o: {unit: m, about: Eccentricity of the outlet}
  e_t: {unit: m, about: Eccentricity of the top pile}
  slenderness: {about: Slenderness class, words: [slender, intermediate, squat, retaining]}
  W_1: {unit: t, about: Class 1 limit, annex: W_AAC1}
  W_3: {unit: t, about: Class 3 limit, annex: W_AAC3}
  W_3_e: {unit: t, about: Class 3 limit with large eccentricity, annex: W_AAC3_e}
warn:
  - if: 0.95*W_3 < W_load <= W_3 or (eccentric == 'yes' and 0.95*W_3_e < W_load <= W_3_e)
    about: The capacity is within 5 % of the limit of action assessment class 3.
steps:
  W_rated: {about: Rated capacity, formula: gamma_l*V/g, unit: t, source: {printed: sadowski-rotter-2011}}
  W_load: {about: Loading capacity, formula: gamma_u*V/g, unit: t, source: {printed: sadowski-rotter-2011}}
  eccentric:
    about: Large eccentricity
    ref: Table 2.1
    source: {corroborated: [henri421-silo, silos-esbeltos]}
    cases:
      - {if: e_o > 0.25*d_c, word: "yes"}
      - {if: e_t > 0.25*d_c and (slenderness == 'squat' or slenderness == 'retaining'), word: "yes"}
      - {word: "no"}
  AAC:
    about: Action assessment class
    ref: Table 2.1
    source: {choice: "The limits are set against the loading capacity, which is the larger; sources differ on which is meant"}
    cases:
      - {if: W_load > W_3, word: "3"}
      - {if: eccentric == 'yes' and W_load > W_3_e, word: "3"}
      - {if: W_load < W_1, word: "1"}
      - {word: "2"}
tabulate: [W_rated, W_load, AAC]
