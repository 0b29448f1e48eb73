"""Which clause runs where and under which case. No formula lives here."""
