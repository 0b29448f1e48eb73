# The fixed sentences that go into a record. Fields in braces are filled in.

# Findings of any clause
outside_validity: "{title}: outside its validity. {about}."
no_value: "{title}: {symbol} has no value for these inputs."
search_on_edge: "{title}: the search for {symbol} ended on the edge of the range of {axis}, so a worse value may lie beyond it."

# Reasons in the register
undeclared: The project file neither describes nor declares it
no_stiffeners: The wall has no stiffeners
flat_bottom: The bottom is flat
on_the_ground: The wall stands on the ground all round
not_covered: calcdoc does not calculate it
no_roof: The silo has no roof
shell_roof: The roof is a shell
rafter_roof: The roof is carried by rafters
roof_past_rule: The hand rule ends at a diameter of 5 m and a slope of 40 degrees; this roof needs a shell analysis
no_patch: The standard gives no patch load for this shape and eccentricity
patch_needs_analysis: In action class 3, or with a free top edge, the patch load needs a shell analysis; the uniform increase stands in for it here
small_eccentricity: The eccentricities are small
not_for_this_shape: The standard asks for no such case at this slenderness and these eccentricities
large_eccentricity: The eccentricity is large, and this load case needs its own calculation
coarse_solid: The solid is too coarse to fluidise
not_fluidised: The project file says that the solid is not fluidised
aerated: Air is blown through the solid; say whether it is fluidised under operation.fluidised
may_fluidise: The solid may be a powder; say whether it is fluidised under operation.fluidised
fluidised: The solid can be fluidised, and that load case needs its own calculation
flow_channel: Hand rules do not verify a wall under eccentric discharge
class_3: A hand calculation alone does not verify a silo of consequence class 3
below_class_3: Hand rules suffice below consequence class 3
no_wind: There is no wind on the silo
wind_unknown: It rests on the wind, which is not calculated
no_suction: Neither wind nor vacuum pushes the wall inward
suction_unknown: It rests on wind and vacuum, which are not calculated
uplift_unknown: It rests on wind and overpressure, which are not calculated
part_left_out: One of the checks that it joins is not calculated
roof_unloaded: No action on the roof is calculated
no_rings: The wall has no wind rings
few_cycles: The silo is filled too few times, or is in consequence class 1
cycles_unknown: Give the number of fillings under operation.cycles
many_cycles: The number of fillings or the consequence class calls for a fatigue check
open_top_ovalling: Sway is checked; out-of-round deflection with no roof to hold the wall needs a shell analysis
no_uplift: The wall never lifts
no_anchors: The wall lifts, and no anchors are described
anchors_unknown: No anchors are described
erection_unanchored: The open wall needs anchors against the wind, and none are described

# Warnings
tabulated_in_class_3: Action assessment class 3 needs tested properties, but those of {solid} are taken from the table.
explosive_solid: Dust explosion is declared not applicable, but the dust of {solid} may explode.
action_by_others: "{title}: left to others, so no check and no foundation load here includes it. Their document must combine it with the actions here."
gas_without_roof: A silo with no roof holds no gas pressure, so the vacuum and overpressure given are not used.
unanchored: The rules for buckling under wind presume a base that is held down, but no anchors are described.

# Notes
assume_solid: The solid flows freely, its largest particle is at most 0.03 of the diameter, and filling causes no great impact.
assume_shape: Nothing is built into the silo, such as a cone or a beam, and it neither quakes nor honks.
assume_support: The wall is circular and upright, and bears evenly on a rigid base all round.
assume_steel: The steel stays below 100 °C. Abrasion is deducted from every strake, and corrosion from every plate.
assume_levels: Each strake is verified at its lower edge, where its forces are greatest. Strakes are numbered from the top.
assume_editions: The first-generation Eurocodes are used, with the buckling parameters of 2007.
friction_capped: In set F the wall friction is limited by that within the solid, which lowers the axial force. The force without that limit follows, for comparison only.
case_D: "D: discharge leads."
case_I: "I: imposed load leads, on the full silo."
case_S: "S: snow leads, on the full silo."
case_WF: "WF: wind leads, on the full silo."
case_T: "T: a fall in temperature leads, on the full silo."
case_WE: "WE: wind leads, on the empty silo."
case_E: "E: gas pressure leads, in the empty silo."
case_I0: "I0: imposed load leads, on the empty silo."
case_S0: "S0: snow leads, on the empty silo."
case_G: "G: self-weight alone, on the empty silo."
case_U: "U: uplift of the empty silo, with the least self-weight and nothing on the roof."
case_ER: "ER: wind on the open, empty wall during erection. Only a top ring of the wall itself holds its edge."
erection_forces: The shear, and the compression above the lowest strake, are those of the finished, empty silo under wind, which are greater.
foundation_axes: The z axis points down through the centre of the floor, and x lies along the wind, which may blow from any side. N acts along z, V along x, and M overturns towards x, all at the top of the foundation.
foundation_signs: The line load is the force in the wall at its base, positive in compression, at the worst point round the wall. Under wind it includes the effect of M, so apply one or the other.
foundation_solid: N is the stored weight. At discharge, and under a pile, line load and floor pressure add up to more than that, since each is a local peak.
schedule_scope: Masses follow from nominal sizes. Laps, welds, bolts, anchors and the base ring are not counted.
fabrication_quality: "The wall must be built to {quality} fabrication quality of EN 1993-1-6 in out-of-roundness, joint offset and dimples."
operating_limits: The design holds only within these limits. They belong in the silo's operating instructions.

# Labels of rows
self_weight: self-weight
solid: solid
equipment: equipment
imposed: imposed
snow: snow
wind: wind
thermal: thermal
gas: gas
filling: filling
discharge: discharge
uplift: uplift
compression: compression
top_ring: top ring
ring: ring {number}
strake: strake {number}
bay: bay {number}
roof: roof
eaves_ring: eaves ring
frame: frame of {name}
total: total
greatest_N: greatest N
least_N: least N
greatest_M: greatest M
greatest_n: greatest line load
least_n: least line load
greatest_p: greatest floor pressure
