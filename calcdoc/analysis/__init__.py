"""Numerical methods on plain SI arrays, for what has no closed form."""
