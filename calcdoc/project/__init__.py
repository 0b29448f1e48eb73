"""A project file to a validated, typed project, each value with its file and line."""
