"""The choices that one build makes. None of them changes a number."""

from dataclasses import dataclass

from calcdoc.language.errors import InputError, Problem, quoted, suggestion

DEPTHS = ("statement", "summary", "governing", "full")


@dataclass(frozen=True)
class Options:
    depth: str = "governing"

    def __post_init__(self) -> None:
        if self.depth not in DEPTHS:
            raise InputError(
                Problem("", 0, "depth", f"{quoted(self.depth)} is no depth; {suggestion(self.depth, DEPTHS)}")
            )
