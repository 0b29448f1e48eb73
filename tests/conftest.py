import os

from hypothesis import settings

# Seeded, so that a failure repeats, and with no deadline, so that a busy machine causes none.
settings.register_profile("calcdoc", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("calcdoc")

os.environ["CALCDOC_TRACEBACK"] = ""
