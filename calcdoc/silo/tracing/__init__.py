"""Running clauses on values that know their origin, and recording what governs. Knows no part of a silo."""
