"""The table of a group's checks: every place, with its utilisation under each case."""

from dataclasses import dataclass

from calcdoc.language.units import BARE
from calcdoc.record import parts
from calcdoc.record.verdict import rounded_up
from calcdoc.report.grid_layout import in_columns
from calcdoc.report.maths.boxes import Box
from calcdoc.report.maths.notation import Quantity
from calcdoc.report.plan import Group

CASE_COLUMN = 21.0  # points
_MOST_CASES = 11


@dataclass(frozen=True)
class CheckTable:
    """`of_one_check` says that the rows share a title and a unit, and so can show demand and capacity."""

    checks: list[parts.Check]
    cases: list[str]
    of_one_check: bool
    case_column: float

    def by_case(self, check: parts.Check) -> Box:
        shown = ["–" if check.cases.get(case) is None else rounded_up(check.cases[case]) for case in self.cases]
        cells = [(Quantity(text, BARE), case == check.case) for text, case in zip(shown, self.cases, strict=True)]
        return in_columns(cells, self.case_column)


def check_table(group: Group) -> CheckTable | None:
    """A check that is made at one place is all in its worked block, and needs no row."""
    by_id: dict[str, list[parts.Check]] = {}
    for check in group.checks:
        by_id.setdefault(check.id, []).append(check)
    listed = [check for checks in by_id.values() if len(checks) > 1 or not group.worked for check in checks]
    if not listed:
        return None
    cases = list(dict.fromkeys(case for check in listed for case in check.cases))
    column = CASE_COLUMN * min(1, _MOST_CASES / max(len(cases), 1))
    return CheckTable(listed, cases if len(cases) > 1 else [], len({check.id for check in listed}) == 1, column)
