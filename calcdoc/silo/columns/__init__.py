"""A silo on columns: the ring girder, the wall above it, the intermediate ring, and the columns themselves."""
