"""Mistakes in a user's files, each with its place and its mend."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

_MOST_CHOICES_LISTED = 12
_LONGEST_QUOTE = 80


@dataclass(frozen=True)
class Problem:
    """One mistake. `line` is 0 and `field` is empty where there is none to name."""

    file: str
    line: int
    field: str
    message: str

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (where, self.field, self.message) if part)


class InputError(Exception):
    """Bad input. `problems` holds every mistake found, in the order of the file."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line)))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class Mistake(ValueError):
    """What is wrong with one value and how to mend it; whoever knows the file and line adds them."""


def refuse(problems: Iterable[Problem]) -> None:
    """Raise all the problems at once, if there are any."""
    found = tuple(problems)
    if found:
        raise InputError(*found)


def quoted(text: object) -> str:
    """Typed text as a message shows it: on one line, and cut short if it is long."""
    shown = "".join(char if char.isprintable() else " " for char in str(text))
    return f'"{shown[:_LONGEST_QUOTE]}..."' if len(shown) > _LONGEST_QUOTE else f'"{shown}"'


def suggestion(typed: str, known: Iterable[str]) -> str:
    """The mend for an unknown name: the nearest known one, or else the choices."""
    names = list(known)
    by_lower_case = {name.lower(): name for name in names}
    nearest = get_close_matches(typed.lower()[:_LONGEST_QUOTE], by_lower_case, n=1)
    if nearest:
        return f'did you mean "{by_lower_case[nearest[0]]}"?'
    if not names:
        return "remove it"
    more = ", ..." if len(names) > 3 * _MOST_CHOICES_LISTED else ""
    return f"write one of: {', '.join(names[:_MOST_CHOICES_LISTED] if more else names)}{more}"
