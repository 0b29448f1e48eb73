"""How a record shows itself in a notebook. The report lies above the record, so the public API sets this hook."""

from collections.abc import Callable
from typing import Any

as_html: Callable[[Any], str] | None = None
