"""Run the examples in a folder of clause files, and say what they leave untested."""

from pathlib import Path

from calcdoc.cli.terminal import EXIT_CODES, write_result
from calcdoc.installation import CLAUSES
from calcdoc.language.annex import annex_problems, recommended
from calcdoc.language.clause import Clause
from calcdoc.language.errors import InputError, Mistake, Problem, refuse
from calcdoc.language.examples import ExampleResult, run_example, unreached
from calcdoc.language.library import Library, clause_files, shipped


def run_folder(folder: Path, beside: list[str]) -> int:
    """The exit code. `beside` names further folders, whose clauses these may include."""
    try:
        ids = list(clause_files(folder))
        library = _library([folder, *map(Path, beside)])
    except Mistake as mistake:
        raise InputError(Problem(str(folder), 0, "", str(mistake))) from None
    faults, results = list[Problem](), list[ExampleResult]()
    for clause_id in ids:
        try:
            results += _run_clause(library[clause_id])
        except InputError as error:
            faults += error.problems
    held = sum(not result.misses for result in results)
    write_result(f"{held} of {len(results)} examples hold, in {len(ids)} clause file{'s' * (len(ids) != 1)}\n")
    refuse(faults)
    return EXIT_CODES["pass" if held == len(results) else "fail"]


def _library(folders: list[Path]) -> Library:
    def is_shipped(folder: Path) -> bool:
        return folder.resolve().parent == CLAUSES.resolve() and any(
            each in shipped().ids for each in clause_files(folder)
        )

    return shipped().with_folders(folder for folder in folders if not is_shipped(folder))


def _run_clause(clause: Clause) -> list[ExampleResult]:
    faults, results = list(annex_problems(clause, recommended())), []
    refuse(faults)
    for example in clause.examples:
        try:
            results.append(run_example(clause, example))
        except InputError as error:
            faults += error.problems
    refuse(faults)
    held = sum(not result.misses for result in results)
    lines = [f"{clause.id}: {held} of {len(results)} examples hold" if results else f"{clause.id}: no examples"]
    lines += [f"  MISS {miss}" for result in results for miss in result.misses]
    lines += [f"  {gap}" for gap in unreached(clause, results)]
    write_result("\n".join(lines) + "\n")
    return results
