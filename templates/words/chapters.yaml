basis: Design basis and inputs
structure: The structure
solid: The stored solid
classes: Fill and classes
self_weight: Self-weight
solids: Actions of the stored solid
roof_actions: Roof loads and gas pressure
wind: Wind
combinations: Combinations
wall: Verification of the wall
roof: Verification of the roof
anchorage: Anchorage
erection: Erection
foundation: Foundation loads
calculations: Calculations
schedule: Steel schedule
limits: Operating and fabrication limits
