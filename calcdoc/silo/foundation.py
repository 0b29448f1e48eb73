"""The loads that the next engineer needs for the foundation."""

from collections.abc import Collection, Iterator, Mapping
from itertools import product

from calcdoc.silo.action import Action, Effect
from calcdoc.silo.contents import SET_N
from calcdoc.silo.loading import Loading
from calcdoc.silo.structure import at_base
from calcdoc.silo.tracing.batch import Batch
from calcdoc.silo.tracing.run import Listing, Run
from calcdoc.silo.tracing.traced import ABSENT, CASE, Traced, joined, where_greatest
from calcdoc.silo.tracing.wording import wording

_UNITS: dict[Effect, str] = {"N": "kN", "V": "kN", "M": "kN*m", "n_x": "kN/m", "p_floor": "kPa"}
_EXTREMES = {
    "greatest_N": ("N", False),
    "least_N": ("N", True),
    "greatest_M": ("M", False),
    "greatest_n": ("n_x", False),
    "least_n": ("n_x", True),
    "greatest_p": ("p_floor", False),
}

Row = tuple[list[str], dict[str, Traced]]


def load_foundation(run: Run, loading: Loading) -> Batch:
    run.section = "foundation"
    for key in ("foundation_axes", "foundation_signs", "foundation_solid"):
        run.note(key)
    combinations, units = loading.combinations, {str(effect): unit for effect, unit in _UNITS.items()}
    unfactored = [row for action in combinations.actions for row in unfactored_rows(action, _UNITS)]
    run.table(Listing("foundation-actions", ["action", "variant"], unfactored, units))
    totals = run.clause("silo/foundation-loads", **combinations.factored(N_k="N", V_k="V", M_k="M", p_k="p_floor"))
    design = {
        "N": totals["N_Ed"],
        "V": totals["V_Ed"],
        "M": totals["M_Ed"],
        "n_x": at_base(loading.forces["n_x_Ed"]),
        "p_floor": totals["p_Ed"],
    }
    run.table(
        Listing("foundation-combinations", ["extreme", "case", "variant"], list(extreme_rows(design, _EXTREMES)), units)
    )
    return totals


def unfactored_rows(action: Action, wanted: Collection[Effect]) -> Iterator[Row]:
    for state in action.states or ("",):
        effects = {str(key): at_base(action.effect(key, (state,))) for key in wanted}
        effects = {key: traced for key, traced in effects.items() if traced is not ABSENT}
        axes = joined(axis for traced in effects.values() for axis in traced.axes)
        for labels in product(*(axis.labels for axis in axes)):
            cells = effects
            for axis, label in zip(axes, labels, strict=True):
                cells = {key: traced.at(axis.name, label) for key, traced in cells.items()}
            # Set N gives neither the greatest wall load nor the greatest floor load.
            if cells and SET_N not in labels:
                yield [wording(action.name), ", ".join([*([wording(state)] if state else []), *labels])], cells


def extreme_rows(design: dict[str, Traced], extremes: Mapping[str, tuple[str, bool]]) -> Iterator[Row]:
    """Each extreme, with the other values that act at the same time."""
    axes = joined(axis for traced in design.values() for axis in traced.axes)
    for name, (key, least) in extremes.items():
        if design[key].values.any():
            choice = where_greatest(design[key].over(*axes), least=least)
            cells = {column: choice(traced) for column, traced in design.items()}
            labels = {axis: axis.labels[int(choice.positions[axis.name])] for axis in axes}
            case = [label for axis, label in labels.items() if axis.role == CASE]
            variants = [label for axis, label in labels.items() if axis.role != CASE]
            yield [wording(name), *case, ", ".join(variants)], cells
