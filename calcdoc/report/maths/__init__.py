"""Typeset maths: a formula's tree to text runs and strokes, broken into lines."""
