sketch: Section, to scale. Levels are above the base of the wall, and thicknesses are nominal.
pressures: Characteristic loads down the wall, each under the property set that makes it greatest, before any patch load.
resistance: Design effect and resistance down the wall, at each level under the case that governs there.
utilisations: Utilisation of each strake under its governing case.
wind: Pressure coefficient round the wall, in plan. Pressure is drawn inside the wall, and suction outside.
