"""The record's tables and its checks, as CSV files and as one workbook."""

import csv
import datetime
import io
from dataclasses import dataclass

from calcdoc.record import parts
from calcdoc.record.record import Record
from calcdoc.report.words import Words

_STARTS_A_FORMULA = ("=", "+", "-", "@", "\t", "\r")
_LONGEST_SHEET_NAME = 31
_NO_CLOCK = datetime.datetime(2000, 1, 1)


@dataclass(frozen=True)
class Sheet:
    name: str
    heads: list[str]
    rows: list[list[parts.Entry]]


def sheets_of(record: Record, words: Words) -> list[Sheet]:
    def head(key: str) -> str:
        return words("heads", key)

    cases = list(dict.fromkeys(case for check in record.checks for case in check.cases))
    keys = ("check", "place", "case", "demand", "capacity", "unit", "utilisation", "verdict", "block")
    rows: list[list[parts.Entry]] = [
        [
            c.id,
            c.place,
            c.case,
            c.demand,
            c.capacity,
            c.unit,
            c.utilisation,
            c.verdict,
            c.block,
            *map(c.cases.get, cases),
        ]
        for c in record.checks
    ]
    sheets = [Sheet("checks", [*map(head, keys), *(f"{head('utilisation')} {case}" for case in cases)], rows)]
    if record.register:
        rows = [[topic.topic, topic.status, topic.reason] for topic in record.register]
        sheets.append(Sheet("register", [head("topic"), head("status"), head("reason")], rows))
    for table in record.tables:
        heads = [*map(head, table.heads), *(f"{each.key} [{each.unit or '-'}]" for each in table.columns)]
        rows = [[*row.labels, *(cell.value if cell else None for cell in row.cells)] for row in table.rows]
        sheets.append(Sheet(table.id, heads, rows))
    return sheets


def as_csv(sheet: Sheet) -> bytes:
    def text(entry: parts.Entry) -> parts.Entry:
        # A spreadsheet would run a name that starts with = as a formula.
        return f"'{entry}" if isinstance(entry, str) and entry.startswith(_STARTS_A_FORMULA) else entry

    buffer = io.StringIO()
    csv.writer(buffer).writerows([map(text, sheet.heads), *(map(text, row) for row in sheet.rows)])
    return buffer.getvalue().encode()


def as_workbook(sheets: list[Sheet]) -> bytes:
    import xlsxwriter

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(
        buffer, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    ) as book:
        book.set_properties({"created": _NO_CLOCK})
        bold = book.add_format({"bold": True, "bottom": 1})
        for sheet in sheets:
            page = book.add_worksheet(sheet.name[:_LONGEST_SHEET_NAME])
            page.write_row(0, 0, sheet.heads, bold)
            for down, row in enumerate(sheet.rows, start=1):
                for across, entry in enumerate(row):
                    if entry is not None and entry != "":
                        (page.write_string if isinstance(entry, str) else page.write_number)(down, across, entry)
            page.freeze_panes(1, 0)
            page.autofit()
    return buffer.getvalue()
