"""Evaluate a formula's tree on SI floats or numpy arrays.

A condition gives 1, 0 or NaN: what is compared with no number is neither true nor false,
so a fault upstream cannot fall through to a catch-all branch and come out as a number.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcdoc.language import expression as tree
from calcdoc.language.expression import Expression
from calcdoc.language.units import unit

Array = NDArray[Any]

ROUND_OFF = 1e-9
_NOISE = 1e-13
NO_WORD = ""  # what NaN is to numbers


@dataclass(frozen=True)
class Scope:
    """What a formula can read: values, and for lists and tables whoever knows their axes and rows."""

    values: Mapping[str, Any]
    positions: Callable[[tree.Collapse], tuple[int, ...]] = lambda _: (-1,)
    tables: Mapping[str, Callable[[str, Array], Array]] = field(default_factory=dict)


def nearly_equal(left: Any, right: Any) -> Any:
    # 6.6 m / 3300 mm is 1.9999999999999998 in floats; a silo's class must not depend on the units typed.
    with np.errstate(invalid="ignore"):
        gap = np.abs(left - right)
    return (left == right) | (np.isfinite(gap) & (gap <= ROUND_OFF * np.maximum(np.abs(left), np.abs(right))))


def at_most(left: Any, right: Any) -> Any:
    return (left < right) | nearly_equal(left, right)


def is_text(values: Any) -> bool:
    return np.asarray(values).dtype.kind == "U"


def undefined(values: Any) -> Any:
    return values == NO_WORD if is_text(values) else np.isnan(values)


def _whole(rounding: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda value: np.where(nearly_equal(value, np.round(value)), np.round(value), rounding(value))


def _within_one(inverse: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda value: inverse(np.where(nearly_equal(np.abs(value), 1.0), np.sign(value), value))


def _add(left: Any, right: Any) -> Any:
    # What is left when equal numbers cancel is noise: 0.3 - 0.1 - 0.2 is nothing, and must compare and print so.
    total = left + right
    return np.where(np.abs(total) < _NOISE * np.abs(left), 0.0, total)


def _power(base: Any, exponent: Any) -> Any:
    # IEEE arithmetic has NaN**0 = 1**NaN = 1, which would hide a fault.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent))


_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": np.multiply,
    "/": np.divide,
    "**": _power,
    "min": np.minimum,
    "max": np.maximum,
}
_RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    "<": lambda left, right: ~at_most(right, left),
    ">": lambda left, right: ~at_most(left, right),
    "==": nearly_equal,
    "!=": lambda left, right: ~nearly_equal(left, right),
}
_FUNCTIONS: dict[str, Callable[[Any], Any]] = {
    **{name: getattr(np, name) for name in tree.OF_ONE_VALUE},
    "asin": _within_one(np.arcsin),
    "acos": _within_one(np.arccos),
    "floor": _whole(np.floor),
    "ceil": _whole(np.ceil),
}


def compute(node: Expression, scope: Scope) -> Array:
    with np.errstate(all="ignore"):
        return np.asarray(_value(node, scope))


def _value(node: Expression, scope: Scope) -> Any:
    match node:
        case tree.Symbol(name):
            return scope.values[name]
        case tree.Number(value):
            return np.float64(value)
        case tree.Binary(operator, left, right):
            return _OPERATORS[operator](_value(left, scope), _value(right, scope))
        case tree.Call(function, (argument,)):
            return _FUNCTIONS[function](_value(argument, scope))
        case tree.Call(function, arguments):
            return reduce(_OPERATORS[function], (_value(argument, scope) for argument in arguments))
        case tree.Negative(operand):
            return -_value(operand, scope)
        case tree.Pi():
            return np.float64(math.pi)
        case tree.UnitName(name):
            return np.float64(unit(name).scale)
        case tree.Word(text):
            return np.str_(text)
        case tree.Collapse(function, operand):
            items, along = _value(operand, scope), scope.positions(node)
            if function == "running_sum":
                return np.cumsum(items, axis=along[0])
            return getattr(np, function)(items, axis=along, keepdims=True)
        case tree.Lookup(table, column, key):
            return scope.tables[table](column, np.asarray(_value(key, scope)))
        case tree.Comparison(operators, operands):
            values = [np.asarray(_value(operand, scope)) for operand in operands]
            return _joined("and", [_compare(*each) for each in zip(operators, values, values[1:], strict=False)])
        case tree.Logic("not", (operand,)):
            return 1 - _value(operand, scope)
        case tree.Logic(operator, operands):
            return _joined(operator, [_value(operand, scope) for operand in operands])
    raise AssertionError(node)


def _compare(operator: str, left: Array, right: Array) -> Any:
    holds = (left == right) == (operator == "==") if is_text(left) else _RELATIONS[operator](left, right)
    return np.where(undefined(left) | undefined(right), np.nan, holds)


def _joined(operator: str, truths: list[Any]) -> Any:
    """One false part settles `and`, and one true part `or`, whatever the others are."""
    settling = 0.0 if operator == "and" else 1.0
    settled = reduce(np.logical_or, (truth == settling for truth in truths))
    return np.where(settled, settling, reduce(np.minimum, truths))
