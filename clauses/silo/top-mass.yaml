title: Mass of the parts that the wall carries
internal: true
inputs:
  m_p: {unit: kg, about: Mass of the part, axis: part}
steps:
  m_top: {about: Mass of all these parts, formula: sum(m_p), unit: kg, source: derived}
