"""Read a project, and the files that it names, from a path or a mapping."""

import datetime
import numbers
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pint
import yaml

from calcdoc.language.annex import RECOMMENDED, Annex, own_annex, recommended
from calcdoc.language.document import MAX_NESTING, Text, parse, scalars
from calcdoc.language.errors import InputError, Problem, quoted
from calcdoc.language.schema import plain_name, validate
from calcdoc.language.textfile import read_text
from calcdoc.project.project import ProjectFile

_MAPPING = "<mapping>"


@dataclass(frozen=True)
class Project:
    """`files` holds the text of each file that the project names; `values` every scalar, defaults too."""

    file: ProjectFile
    text: str
    values: list[Text]
    annex: Annex
    files: dict[str, str]


def read_project(source: str | os.PathLike[str] | Mapping[str, Any]) -> Project:
    if isinstance(source, Mapping):
        text = yaml.safe_dump(as_plain(source), sort_keys=False, allow_unicode=True, width=1000)
        return parse_project(text, _MAPPING, Path())
    path = Path(source)
    return parse_project(read_text(path), str(path), path.parent)


def parse_project(text: str, name: str, folder: Path) -> Project:
    document = parse(text, name)
    file = validate(ProjectFile, document)
    files: dict[str, str] = {}
    annex = recommended()
    if plain_name(file.annex) != RECOMMENDED:
        path = folder / file.annex
        if not os.path.isfile(path):  # noqa: PTH113 - unlike Path's, it takes any text
            mend = f'write "{RECOMMENDED}", or the name of your annex file; calcdoc ships no national values'
            raise InputError(file.annex.place.problem(f"there is no file {quoted(file.annex)}; {mend}"))
        files[str(file.annex)] = read_text(path)
        annex = own_annex(files[file.annex], str(path))
    return Project(file, text, list(scalars(document.root)), annex, files)


def as_plain(value: Any, depth: int = 0) -> Any:
    """A Python value as it would be typed: pint quantities become text, and numpy's numbers Python's."""
    if depth > MAX_NESTING:
        raise InputError(Problem(_MAPPING, 0, "", f"nested more than {MAX_NESTING} levels deep"))
    if isinstance(value, pint.Quantity):
        symbol = "" if value.unitless and not f"{value.units}" else f"{value.units:~C}".replace("Δ", "")
        return _with_unit(as_plain(value.magnitude), symbol)
    if isinstance(value, Mapping):
        return {str(key): as_plain(entry, depth + 1) for key, entry in value.items() if entry is not None}
    if hasattr(value, "tolist"):
        return as_plain(value.tolist(), depth + 1)
    if isinstance(value, list | tuple):
        return [as_plain(entry, depth + 1) for entry in value]
    if isinstance(value, int | datetime.date):
        return value
    if isinstance(value, numbers.Real):
        return float(value)
    return str(value)


def _with_unit(magnitude: Any, symbol: str) -> Any:
    if isinstance(magnitude, list):
        return [_with_unit(entry, symbol) for entry in magnitude]
    return f"{magnitude} {symbol}".strip()
