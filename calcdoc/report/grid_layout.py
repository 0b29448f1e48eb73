"""The widths of a table's columns, and its rows of numbers set as single pictures.

A cell costs WeasyPrint several boxes, and tables hold most of a package's numbers. One picture for a row
halves the time and memory of a build, and is still real text.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.language.units import BARE
from calcdoc.report.fonts import BOLD, ROMAN
from calcdoc.report.grids import NARROWEST_COLUMN, TABLE_WIDTH, WIDEST_COLUMN, Grid, GridRow, label_width
from calcdoc.report.maths import boxes
from calcdoc.report.maths.boxes import Box
from calcdoc.report.maths.notation import Notation, Quantity
from calcdoc.report.maths.numbers import printed

_SIZE = 8.2
_GUTTER = 3.0  # as the padding of a cell in package.css


@dataclass(frozen=True)
class Layout:
    """In points."""

    label: float
    column: float
    count: int

    @property
    def width(self) -> float:
        return self.label + self.count * self.column

    def picture(self, row: GridRow) -> Box | None:
        """None for a row that holds words or marks, which need cells of their own."""
        if not row.cells or any(c.overridden or not (c.blank or isinstance(c.value, float)) for c in row.cells):
            return None
        shown = [
            printed(cell.value) if isinstance(cell.value, float) and not cell.blank else "" if cell.total else "–"
            for cell in row.cells
        ]
        bold = bool(row.link) or row.cells[0].total
        return in_columns([(Quantity(each, BARE), bold) for each in shown], self.column)


def layout_of(grid: Grid) -> Layout:
    label, count = label_width(grid), max(len(grid.heads), 1)
    return Layout(label, max(NARROWEST_COLUMN, min(WIDEST_COLUMN, (TABLE_WIDTH - label) / count)), len(grid.heads))


def in_columns(cells: Sequence[tuple[Quantity, bool]], column: float) -> Box:
    """Each cell, bold or not, flush right in its column."""
    notation, placed = Notation(_SIZE, column), []
    for position, (quantity, bold) in enumerate(cells, start=1):
        box = boxes.fitted(notation.quantity(quantity, BOLD if bold else ROMAN), column - _GUTTER)
        placed.append((box, position * column - _GUTTER - box.width, 0.0))
    return boxes.overlay(placed, len(cells) * column - _GUTTER)
