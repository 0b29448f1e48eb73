"""Figures from the record's data, as SVG with real text. Each is legible in black and white."""
