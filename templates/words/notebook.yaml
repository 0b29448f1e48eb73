# The fixed wording of a record in a notebook. Fields in braces are filled in.
more_blocks: "{count} more blocks are in the package."
