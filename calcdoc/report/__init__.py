"""A record to maths, figures, HTML and PDF. It reads the record and nothing else."""
