title: Axial force that uneven wind adds above the lowest strake
internal: true
note: >-
  The hand rules take the wall as a cantilever. By membrane theory the harmonics of (5.85) also act higher up,
  over a narrow part of the circumference. They are compared here with the resistance to uniform compression.
inputs:
  F_w: {about: Factor on the wind}
  q_p: {unit: kPa, about: Peak velocity pressure}
  r: {unit: m, about: Radius}
  L: {unit: m, about: Wall height}
  x: {unit: m, about: "Lower edge, below the top"}
  n_x_Ed: {unit: kN/m, about: Design compression}
  n_x_Rd: {unit: kN/m, about: Its resistance}
  j: {about: Harmonic, axis: harmonic}
  C_j: {about: Its pressure coefficient, axis: harmonic}
  f_j: {about: Share that the top edge takes away, axis: harmonic}
warn:
  - if: x < L and n_x_Ed <= n_x_Rd < n_x_Ed + n_oval
    about: With the local axial force from uneven wind, which the hand rules leave out above the lowest strake, a strake would exceed its buckling resistance.
steps:
  n_j: {about: Tension on the windward line in this harmonic, formula: q_p*j**2*C_j*x*(x - f_j*L)/(2*r), unit: kN/m, source: {derived: "Membrane theory, which gives (5.85) at the base"}}
  n_oval: {about: Added design compression, formula: F_w*abs(sum(n_j)), unit: kN/m, source: {choice: The windward value stands for the peak round the wall}}
