"""The command line: commands, messages, progress and exit codes."""
