# Titles for blocks whose clause serves several purposes. Other blocks take their clause's title.
thickness: Design thickness of the wall
roof-thickness: Design thickness of the roof
eaves-thickness: Design thickness of the eaves ring
uncapped-filling: Filling loads without the limit on friction, for comparison
bay: Bays between held edges
opening-span: Strakes that an opening cuts
anchor-bolt: Resistance of one anchor as a bolt
vertical-seam-bolt: Bolts of the vertical seams
vertical-seam: Resistance of the vertical seams
vertical-seam-force: Force on the vertical seams
horizontal-seam-bolt: Bolts of the horizontal seams
horizontal-seam: Resistance of the horizontal seams
horizontal-seam-force: Force on the horizontal seams
stiffener-thickness: Design thickness of the stiffeners
lightest-wall: Stiffnesses of the wall with its lightest parts
stiffener-offsets: The stepped stiffener with its offsets
stiffener-bolt: Bolts between sheet and stiffener, as bolts
stiffener-bearing: Bearing of those bolts in the thinner part
splice-bolt: Bolts of the splices
splice-bearing: Bearing of the bolts of a splice
ring-splice-bolt: Bolts of the ring splices
ring-splice-bearing: Bearing of the bolts of a ring splice
stiffened-wall: Stiffnesses of that wall with its stiffeners, for shear and ovalling
