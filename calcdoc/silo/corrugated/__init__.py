"""The verification of a corrugated wall."""
