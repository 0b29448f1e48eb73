"""A conical hopper on a skirt: its shape, its loads, and the checks of cone, junction and skirt."""
