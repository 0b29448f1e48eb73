"""The package as HTML for print."""

from functools import cache

from calcdoc.record import parts
from calcdoc.record.record import Record
from calcdoc.record.verdict import governing, severity
from calcdoc.report import summary
from calcdoc.report.basis import input_rows
from calcdoc.report.blocks import work
from calcdoc.report.fonts import FACES
from calcdoc.report.grids import group_grids, record_grids
from calcdoc.report.options import Options
from calcdoc.report.origins import Origins
from calcdoc.report.outline import chapters_of
from calcdoc.report.pictures import Pictures, font_address
from calcdoc.report.plan import Group, Plan
from calcdoc.report.templating import render
from calcdoc.report.words import Words


def package_html(record: Record, options: Options, direct: bool) -> tuple[str, Pictures]:
    words, pictures, plan = Words(record.files), Pictures(direct), Plan(record, options.depth)
    chapters = chapters_of(plan, words, options.depth)
    origins = Origins(plan, words)
    figures, tables = ({each.id: each for each in things} for things in (record.figures, record.tables))
    standings, more_standings = summary.standings(plan)

    def figure(name: str) -> str:
        from calcdoc.report.figures.drawing import draw_figure

        return pictures.of_svg(draw_figure(figures[name], words))

    def search_plot(block: parts.Block, symbol: str) -> str | None:
        from calcdoc.report.figures.drawing import draw_search

        drawing = draw_search(block, plan.index.clause(block), symbol)
        return drawing and pictures.of_svg(drawing)

    def check_anchor(check: parts.Check) -> str:
        return plan.block_anchor(check.block) if plan.is_worked(check.block) else plan.group_of(check.block).anchor

    html = render(
        "package.html",
        record.files,
        words,
        record=record,
        job=record.project,
        options=options,
        plan=plan,
        chapters=chapters,
        fonts=[(face, font_address(number)) for number, face in enumerate(FACES)],
        inputs=input_rows(record.inputs, words),
        standings=standings,
        more_standings=more_standings,
        worst=max(governing(record.checks), key=severity, default=None),
        reliances=summary.reliances(plan) if options.depth != "statement" else [],
        by_reason=lambda status, declared_only=False: summary.by_reason(record, status, declared_only),
        check_title=lambda check: summary.check_title(plan, check),
        check_anchor=check_anchor,
        check_tables=_check_tables,
        citing=lambda key: [
            group
            for group in plan.groups.values()
            if group.number and any(key in source.works for source in group.clause.sources)
        ],
        work=lambda block: work(block, plan, origins, words),
        group_grids=lambda group: group_grids(group, plan, origins),
        record_grids=lambda name: record_grids(tables[name], origins, words),
        maths=pictures.of_maths,
        sheet_number=pictures.of_sheet_number,
        figure=figure,
        search_plot=search_plot,
        image=cache(lambda name: pictures.of_data(record.files[name])),
    )
    return html, pictures


def _check_tables(group: Group) -> list[list[parts.Check]]:
    """A check that is made at several places has a table; without any working, every check has."""
    by_id: dict[str, list[parts.Check]] = {}
    for check in group.checks:
        by_id.setdefault(check.id, []).append(check)
    listed = [check for checks in by_id.values() if len(checks) > 1 or not group.worked for check in checks]
    return [listed] if listed else []
