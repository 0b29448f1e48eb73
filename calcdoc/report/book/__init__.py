"""The clause book: every formula in symbols, with its reference, source status and fingerprint."""
