"""Typed numbers and quantities, through a strict pattern."""

import math
import re
from fractions import Fraction

from calcdoc.language.errors import Mistake, quoted
from calcdoc.language.units import BARE, NUMBER, Unit, describe, unit

_SPACES = re.compile(r"[\s\u200b\ufeff]+")
_PLAIN = str.maketrans("−–’", "--'")
_QUANTITY = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,']| (?=[0-9]{3}(?![0-9])))*)"
    r"(?:[eE](?P<exponent>[+-]?[0-9]{1,4}))? ?(?P<unit>.*)"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ '][0-9]{3})+")
_COMMA_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_LONGEST = 100
_LARGEST_EXPONENT = 100


def split_quantity(typed: str) -> tuple[Fraction, Unit]:
    """The exact number and the unit in text such as `7mm`, `0,5 mm` or `10 000 kN`."""
    text = _SPACES.sub(" ", typed).strip().translate(_PLAIN)
    match = _QUANTITY.fullmatch(text) if len(text) <= _LONGEST else None
    if match is None:
        raise Mistake(f"{quoted(typed)} does not start with a number; write a number, then its unit if it has one")
    exponent = int(match["exponent"] or 0)
    if abs(exponent) > _LARGEST_EXPONENT:
        raise Mistake(f"{quoted(typed)} is out of all range; check the exponent")
    if re.match(r"[0-9:*^+x-]|/ ?[0-9]", match["unit"]) and not match["unit"].startswith("1/"):
        raise Mistake(f"{quoted(typed)} is not one number; work it out and write the result")
    number = _number(match["digits"], typed) * Fraction(10) ** exponent
    return -number if match["sign"] == "-" else number, unit(match["unit"])


def read_quantity(typed: str, like: Unit) -> float:
    """The SI value of typed text that must be of the same kind as `like`."""
    number, given = split_quantity(typed)
    if given.dimension != like.dimension:
        mended = quoted(f"{float(number):g} {like.text}".strip())
        if given == BARE:
            raise Mistake(f"{quoted(typed)} has no unit; write {mended}")
        if like.dimension == NUMBER:
            raise Mistake(f"{quoted(typed)} takes no unit; write {mended}")
        kinds = f"{describe(given.dimension)}, but {describe(like.dimension)} is needed"
        raise Mistake(f'{quoted(typed)} is {kinds}; give it in a unit such as "{like.text}"')
    try:
        return float(number * given.scale)
    except OverflowError:
        raise Mistake(f"{quoted(typed)} is out of all range; check the exponent") from None


def shown_in(value: float, display: Unit) -> float | None:
    """An SI value in a display unit, without the last-digit noise of the conversion; None if it is not finite."""
    converted = float(display.from_si(float(value)))
    if not math.isfinite(converted):
        return None
    short = float(f"{converted:.12g}")
    return (short if abs(short - converted) <= 2 * math.ulp(converted) else converted) + 0.0


def _number(digits: str, typed: str) -> Fraction:
    if _COMMA_EITHER_WAY.fullmatch(digits):
        readings = f'"{digits.replace(",", "")}" or "{digits.replace(",", ".")}"'
        raise Mistake(f"{quoted(typed)} is ambiguous: the comma may mark thousands or decimals; write {readings}")
    whole, _, decimals = digits.replace(",", ".").partition(".")
    if _GROUPED.fullmatch(whole):
        whole = re.sub("[ ']", "", whole)
    if not (whole + decimals).isdigit():
        raise Mistake(f"{quoted(typed)} is not a number; write one decimal point, and no marks between thousands")
    return Fraction(int(whole + decimals), 10 ** len(decimals))
