height: Height above the base
normal_pressure: Normal pressure
wall_friction: Wall friction
friction_force: Axial force
vertical_pressure: Vertical pressure
p_hf: filling
p_he: discharge
p_wf: filling
p_we: discharge
n_zf: filling
n_ze: discharge
p_vf: filling
demand: design effect
resistance: design resistance
utilisation: Utilisation
wall.plastic: Plastic limit
wall.seams: Joints
wall.seams.vertical: Vertical seams
wall.seams.horizontal: Horizontal seams
wall.axial_buckling: Axial buckling
wall.external_pressure: External pressure
wall.shear: Shear
wall.interaction: Interaction
wind: wind
eaves: top of wall
base: base
crown: crown
pile: wall contact
apex: apex of pile
surface: equivalent surface
strake: strake {first}
strakes: strakes {first} to {last}
