"""Vertical stiffeners, on a corrugated or a plain wall."""
