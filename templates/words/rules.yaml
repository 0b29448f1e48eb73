# Why a value is fixed by how the clauses are joined.
absent: none here
as_typed: as typed
property_set: this set
in_turn: each in turn
top_edge: as built
no_wind: no wind
