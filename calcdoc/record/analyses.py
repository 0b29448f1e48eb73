"""The numbers that an analysis gave: what they rest on, and how closely a rerun must repeat them."""

from dataclasses import replace
from typing import TypeVar

from calcdoc.record import parts
from calcdoc.record.address import Address, flat, read_origin
from calcdoc.record.agreement import agree
from calcdoc.record.record import Record

ANALYSIS_TOLERANCE = 1e-6  # a solver's round-off differs between machines by more than a formula's

_Part = TypeVar("_Part")


def is_analysed(value: parts.Value) -> bool:
    return isinstance(value.origin, str) and value.origin.startswith("analysis:")


def analysis_inputs(block: parts.Block) -> list[str]:
    """The results of an analysis rest on all other inputs of their block."""
    return [symbol for symbol, value in block.values.items() if value.origin is not None and not is_analysed(value)]


def without_solver_noise(old: Record, new: Record) -> Record:
    """The new record, with the old numbers wherever they rest on an analysis and agree within its tolerance."""
    resting: set[str] = set()
    for block in new.blocks:
        origins = (read_origin(text) for value in block.values.values() for text in flat(value.origin) if text)
        if any(each.block in resting if isinstance(each, Address) else each.kind == "analysis" for each in origins):
            resting.add(block.id)
    if not resting:
        return new
    blocks = {block.id: block for block in old.blocks if block.id in resting}
    checks = {(check.id, check.place): check for check in old.checks if check.block in resting}

    def settled(was: _Part | None, now: _Part) -> _Part:
        return was if was is not None and agree(was, now, ANALYSIS_TOLERANCE) else now

    return replace(
        new,
        blocks=[settled(blocks.get(block.id), block) for block in new.blocks],
        checks=[settled(checks.get((check.id, check.place)), check) for check in new.checks],
    )
