"""The record and its file."""

import hashlib
import json
import os
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from calcdoc.language.clause import Clause
from calcdoc.language.errors import InputError, Problem
from calcdoc.language.library import Library
from calcdoc.language.textfile import decode, read_bytes
from calcdoc.record import parts

RECORD_FORMAT = 1
MAX_RECORD_BYTES = 200_000_000
_OPENING_BYTES = 200


@dataclass(frozen=True, repr=False)
class Record:
    """A whole calculation: its input, every value with its formula or origin, its checks and its verdict."""

    format: int
    program: str
    verdict: parts.Verdict
    project: parts.Job
    checks: list[parts.Check]
    register: list[parts.Topic]
    limits: list[parts.Finding]
    warnings: list[parts.Finding]
    overrides: list[parts.Override]
    blocks: list[parts.Block]
    tables: list[parts.Table]
    figures: list[parts.Figure]
    outline: list[parts.Item]
    inputs: list[parts.Input]
    annex: parts.Annex
    clauses: dict[str, str]
    sources: dict[str, str]
    text: str
    files: dict[str, str]
    hashes: dict[str, str] = field(default_factory=dict)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> "Record":
        """Read a `record.json`."""
        return read_record(decode(read_bytes(Path(path), MAX_RECORD_BYTES), Path(path)), str(path))

    def to_dict(self) -> dict[str, Any]:
        """The record as the lists and dictionaries of its file."""
        content: dict[str, Any] = _adapter().dump_python(self, by_alias=True, exclude_defaults=True)
        return content

    def to_json(self) -> str:
        """The text of the record's file. Equal input gives equal text."""
        lines = (f"{_json(key)}: {_one_entry_a_line(value)}" for key, value in self.to_dict().items())
        return "{\n" + ",\n".join(lines) + "\n}\n"

    def __repr__(self) -> str:
        return f"<Record {self.project.title!r}: {self.verdict}, {len(self.checks)} checks>"

    @cached_property
    def _index(self) -> "Index":
        return Index(self)


class Index:
    """A record's blocks by id, and their clauses compiled from the text that the record carries."""

    def __init__(self, record: Record) -> None:
        self.blocks = {block.id: block for block in record.blocks}
        self.library = Library.of_texts(record.clauses)

    def clause(self, block: parts.Block) -> Clause:
        return self.library[block.clause]


def index_of(record: Record) -> Index:
    return record._index


def digest(content: Any) -> str:
    canonical = json.dumps(content, sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(canonical.encode()).hexdigest()


def hashes_of(content: dict[str, Any]) -> dict[str, str]:
    """The hashes of a record's file: of what the user wrote, of the clauses, and of everything."""
    return {
        "input": digest([content["text"], content["files"]]),
        "clauses": digest(content["clauses"]),
        "record": digest({key: value for key, value in content.items() if key != "hashes"}),
    }


def sealed(record: Record) -> Record:
    return replace(record, hashes=hashes_of(record.to_dict()))


def looks_like_a_record(content: bytes) -> bool:
    """A project may be JSON too, but it names no program."""
    start = content[:_OPENING_BYTES].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n")
    return start.startswith(b"{") and b'"program"' in content.replace(b"\0", b"")


def read_record(text: str, file: str) -> Record:
    try:
        content = json.loads(text, parse_constant=_refuse_constant)
    except (ValueError, RecursionError) as error:
        message = "this is not a whole record; restore it from a copy, or build the project again"
        raise InputError(Problem(file, getattr(error, "lineno", 0), "", message)) from None
    if not isinstance(content, dict) or "program" not in content:
        raise InputError(Problem(file, 0, "", "this is not a calcdoc record; name the record.json of a package"))
    if content.get("format") != RECORD_FORMAT:
        message = f"this calcdoc reads format {RECORD_FORMAT}, not {content.get('format')!r:.20}; update calcdoc"
        raise InputError(Problem(file, 0, "format", message))
    try:
        return _adapter().validate_python(content)
    except ValidationError as error:
        first = error.errors()[0]
        message = f"the record is damaged ({first['msg'].lower()}); restore it from a copy"
        raise InputError(Problem(file, 0, ".".join(map(str, first["loc"][:5])), message)) from None


def _refuse_constant(name: str) -> None:
    raise ValueError(name)


@cache
def _adapter() -> TypeAdapter[Record]:
    return TypeAdapter(Record)


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def _one_entry_a_line(value: Any) -> str:
    """Compact enough to archive, yet a line-by-line comparison of two records shows what changed."""
    if isinstance(value, list) and value:
        return "[\n " + ",\n ".join(map(_json, value)) + "\n]"
    if isinstance(value, dict) and value:
        return "{\n " + ",\n ".join(f"{_json(key)}: {_json(entry)}" for key, entry in value.items()) + "\n}"
    return _json(value)
