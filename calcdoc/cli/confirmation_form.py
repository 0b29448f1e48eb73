"""A confirmations file with nothing confirmed yet, for an office to fill in."""

import json
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from calcdoc.language.annex import Parameter
from calcdoc.language.clause import Clause
from calcdoc.language.schema import FORMAT
from calcdoc.language.shipped_data import DATA, load_texts
from calcdoc.record.confirmable import Confirmable, confirmable
from calcdoc.record.fingerprints import parameter_fingerprint

_TO_FILL_IN = ("by", "date", "edition")


def blank_confirmations(clauses: Iterable[Clause], parameters: Mapping[str, Parameter]) -> str:
    lines = [load_texts(DATA / "confirmations.yaml")["blank_file"], f"format: {FORMAT}", "clauses:"]
    for clause in clauses:
        about = ", ".join(filter(None, (clause.title, clause.standard, clause.clause)))
        lines += ["", f"  {clause.id}:{_comment(about)}", *(f"    {key}: ~" for key in _TO_FILL_IN)]
        for kind, entries in groupby(confirmable(clause), key=lambda each: each.kind):
            lines += [f"    {kind}s:", *_lines(entries, "      ")]
    if parameters:
        values = [
            Confirmable("annex", name, parameter_fingerprint(name, each.text), each.ref, f"{each.text}: {each.about}")
            for name, each in parameters.items()
        ]
        lines += ["", "annex:", *(f"  {key}: ~" for key in _TO_FILL_IN), "  values:", *_lines(values, "    ")]
    return "\n".join(lines) + "\n"


def _lines(entries: Iterable[Confirmable], indent: str) -> Iterator[str]:
    for each in entries:
        fields = dict.fromkeys(_TO_FILL_IN, "~") | {"fingerprint": _quoted(each.fingerprint)}
        fields |= {"ref": _quoted(each.ref)} if each.ref else {}
        key = _quoted(each.name) if each.kind == "limit" else each.name
        body = ", ".join(f"{name}: {text}" for name, text in fields.items())
        yield f"{indent}{key}: {{{body}}}{_comment(each.text)}"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _comment(text: str) -> str:
    return "  # " + " ".join(text.split())
