"""YAML read as text that remembers its lines.

Stock YAML turns `NO` into false and `5.10` into 5.1, and keeps the last of two equal keys.
Here every scalar stays text, and a schema gives it its type.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from calcdoc.language.errors import InputError, Problem, quoted

MAX_NESTING = 30
MAX_VALUES = 100_000  # counted after aliases are expanded

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class Place:
    """Where a value stands in a file."""

    file: str
    line: int
    field: str

    def problem(self, message: str) -> Problem:
        return Problem(self.file, self.line, self.field, message)

    def below(self, key: str, line: int | None = None) -> "Place":
        return Place(self.file, line or self.line, f"{self.field}.{key}" if self.field else key)

    def item(self, index: int, line: int) -> "Place":
        return Place(self.file, line, f"{self.field}[{index}]")


NOWHERE = Place("", 0, "")


class Text(str):
    place: Place


class Items(list["Node"]):
    place: Place


class Fields(dict[str, "Node"]):
    place: Place
    model: Any = None  # the schema that was asked to read this mapping, for naming the keys it knows


Node = Text | Items | Fields


@dataclass
class Document:
    """A parsed file, with the mistakes that did not stop the parser."""

    root: Node
    problems: list[Problem] = field(default_factory=list)

    def find(self, steps: Sequence[str | int]) -> tuple[Node, bool]:
        """The node at a path, and whether its last step exists. Steps that name no key are passed over."""
        node, found = self.root, True
        for step in steps:
            found = True
            if isinstance(node, Fields) and step in node:
                node = node[str(step)]
            elif isinstance(node, Items) and isinstance(step, int) and step < len(node):
                node = node[step]
            else:
                found = False
        return node, found


def text_at(value: str, place: Place) -> Text:
    text = Text(value)
    text.place = place
    return text


def scalars(node: Node) -> Iterator[Text]:
    """Every typed value below a node, in the order of the file."""
    if isinstance(node, Text):
        yield node
    else:
        for child in node.values() if isinstance(node, Fields) else node:
            yield from scalars(child)


def parse(text: str, file: str) -> Document:
    try:
        return _Builder(text, file).document()
    except yaml.YAMLError as error:
        raise InputError(_syntax_problem(error, text, file)) from None
    except UnicodeError:
        raise InputError(Problem(file, 0, "", "the text holds a broken character; save it again as UTF-8")) from None


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self._events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self._file = file
        self._anchors: dict[str, Node] = {}
        self._problems: list[Problem] = []
        self._count = 0

    def document(self) -> Document:
        top = Place(self._file, 1, "")
        next(self._events)
        if isinstance(next(self._events), yaml.StreamEndEvent):
            raise InputError(top.problem("the file is empty"))
        root = self._node(next(self._events), top, 0)
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and getattr(event, "value", None) != "":
                line = event.start_mark.line + 1  # type: ignore[union-attr]
                raise InputError(Problem(self._file, line, "", 'a second document starts here; remove the "---"'))
        return Document(root, self._problems)

    def _node(self, event: Any, place: Place, depth: int) -> Node:
        self._spend(place, depth)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                message = f'"*{event.anchor}" refers to no anchor above it; put text that starts with * in quotes'
                raise InputError(place.problem(message))
            return self._copy(self._anchors[event.anchor], place, depth)
        if event.tag not in (None, "!"):
            self._problems.append(place.problem('YAML tags are not read; put text that starts with "!" in quotes'))
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = text_at(event.value, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._items(place, depth)
        else:
            node = self._fields(place, depth, in_braces=bool(event.flow_style))
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _items(self, place: Place, depth: int) -> Items:
        items = Items()
        items.place = place
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.append(self._node(event, place.item(len(items), event.start_mark.line + 1), depth + 1))
        return items

    def _fields(self, place: Place, depth: int, in_braces: bool) -> Fields:
        fields = Fields()
        fields.place = place
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                message = "a key must be plain text; put text that holds { } or [ ] in quotes"
                raise InputError(Problem(self._file, line, place.field, message))
            key = event.value.strip()
            start = next(self._events)
            value = self._node(start, place.below(key, line), depth + 1)
            previous = next(reversed(fields.values()), None)
            if in_braces and value == "" and not start.style and isinstance(previous, Text) and ":" not in key:
                self._problems.append(_split_by_comma(previous, key))
            elif key in fields:
                first = fields[key].place.line
                self._problems.append(value.place.problem(f"given twice, first on line {first}; keep one"))
            else:
                fields[key] = value
        return fields

    def _copy(self, node: Node, place: Place, depth: int) -> Node:
        self._spend(place, depth)
        if isinstance(node, Text):
            return text_at(node, place)
        copy: Items | Fields
        if isinstance(node, Items):
            copy = Items(self._copy(item, place.item(i, place.line), depth + 1) for i, item in enumerate(node))
        else:
            copy = Fields({key: self._copy(value, place.below(key), depth + 1) for key, value in node.items()})
        copy.place = place
        return copy

    def _spend(self, place: Place, depth: int) -> None:
        self._count += 1
        if depth > MAX_NESTING:
            raise InputError(Problem(self._file, place.line, "", f"nested more than {MAX_NESTING} levels deep"))
        if self._count > MAX_VALUES:
            raise InputError(Problem(self._file, place.line, "", f"the file holds more than {MAX_VALUES} values"))


def _split_by_comma(before: Text, after: str) -> Problem:
    if before[-1:].isdigit() and after[:1].isdigit() and before.count("(") == before.count(")"):
        message = f"inside {{...}} a comma ends the value, so {quoted(f'{before},{after}')} was split"
        return before.place.problem(f"{message}; write a decimal point, and no comma between thousands")
    return before.place.problem(
        f"inside {{...}} a comma ends the value; write {quoted(f'{before}, {after}')} in quotes"
    )


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else 0
        return Problem(file, line, "", "the line holds a control character; delete it")
    lines = text.split("\n")
    context, cause = error.context or "", error.problem or ""
    opened_earlier = any(word in context for word in ("flow", "quoted", "simple key"))
    mark = error.context_mark if opened_earlier and error.context_mark else error.problem_mark
    index = min(mark.line, len(lines) - 1)
    if re.match(r" *\t", lines[index]) or "tab" in cause.split():
        mend = "the line is indented with a tab; indent with spaces"
    elif re.match(r" *\u00a0", lines[index]):
        mend = "the line is indented with no-break spaces; indent with ordinary spaces"
    elif odd := [at for at in (index, index - 1) if at >= 0 and re.search(r":\u00a0|\u00a0:", lines[at])]:
        index, mend = odd[0], "a no-break space stands at the colon; type an ordinary space"
    elif lines[index].startswith("```"):
        mend = "this line is Markdown, not part of the file; delete it and the closing ```"
    elif "flow" in context and re.search(r"\w\[", lines[index]):
        mend = 'inside {...}, put text that holds [ ] in quotes, as in {from: "wall-weight.n_G[strake 9]"}'
    elif "flow" in context:
        mend = "a { or [ is not closed, or a comma is missing inside it"
    elif "quoted" in context:
        mend = "a quotation mark is not closed, or a backslash stands in double quotes; use single quotes"
    elif "simple key" in context:
        mend = 'write "key: value", with a space after the colon'
    elif "mapping values" in cause:
        mend = 'check the indent and the colon of this line and the one above, and put text that holds ": " in quotes'
    else:
        mend = f"{cause}; check the indent, and put text that starts with a sign in quotes"
    return Problem(file, index + 1, "", f"cannot read this as YAML: {mend}")
