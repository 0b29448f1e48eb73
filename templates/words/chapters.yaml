basis: Design basis and inputs
structure: The structure
sections: Sections of the stiffeners
solid: The stored solid
classes: Fill and classes
self_weight: Self-weight
solids: Actions of the stored solid
roof_actions: Roof loads and gas pressure
wind: Wind
combinations: Combinations
wall: Verification of the wall
stiffeners: Verification of the stiffeners
roof: Verification of the roof
anchorage: Anchorage
erection: Erection
foundation: Foundation loads
calculations: Calculations
schedule: Steel schedule
limits: Operating and fabrication limits
earthquake: Earthquake
skirt_loads: Actions at the foot of the skirt
hopper: Verification of the hopper
junction: Verification of the junction
skirt: Verification of the skirt
outside: Results of outside analyses
