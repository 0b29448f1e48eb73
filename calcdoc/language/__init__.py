"""The clause language: load a clause file, prove its dimensions and evaluate it. Knows nothing of silos."""
