# A package of an office's own calculations, with no silo. "clauses" and "calculations" may also stand beside one.
format: 1
project:
  title: Base plate on a pad footing
  number: EX-010
clauses: [own-clauses]            # folders beside this file; a clause's id is folder/file
calculations:
  - text: The column is pinned at its foot, so the plate and the pad carry compression alone.
  - name: plate
    clause: own-clauses/bearing
    given: {N_Ed: 850 kN, b: 0.4 m, l: 450 mm, f_jd: 13.3 N/mm²}
  - name: pad
    clause: own-clauses/pad
    given:
      N_Ed: {from: plate.N_Ed}    # any value calculated above, as BLOCK.SYMBOL
      A_p: {from: plate.A}
      B: 2.2 m
      h: 600 mm
      q_Rd: 250 kPa
