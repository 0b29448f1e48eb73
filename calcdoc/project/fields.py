"""The kinds of value that a project file holds."""

import datetime
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field, PlainValidator, WithJsonSchema, model_validator

from calcdoc.language.arithmetic import at_most
from calcdoc.language.document import Fields, Node, Place, Text, text_at
from calcdoc.language.errors import Mistake, quoted
from calcdoc.language.library import shipped
from calcdoc.language.quantities import read_quantity
from calcdoc.language.schema import FieldMistake, Section, ShownAs, choose, plain_name, read_flag, scalar
from calcdoc.language.units import BARE, Unit, unit

Annotations = tuple[PlainValidator, WithJsonSchema]
_LONGEST_NAME = 40
RESERVED_IN_NAMES = "/[]:"  # they divide the parts of an address


@dataclass(frozen=True)
class Typed:
    """A value in SI units, or a word, with where it was typed. A default stands on line 0."""

    value: float | str
    unit: Unit
    place: Place

    @property
    def number(self) -> float:
        assert not isinstance(self.value, str)
        return self.value


class Part(Section):
    """A section whose defaults are typed in for the user, so that they are read, traced and printed like the rest."""

    @model_validator(mode="before")
    @classmethod
    def _type_in_defaults(cls, data: Any) -> Any:
        if isinstance(data, Fields):
            for key, info in cls.model_fields.items():
                if key not in data and type(info.default) is str:
                    data[key] = text_at(info.default, Place(data.place.file, 0, data.place.below(key).field))
        return data


def asked(example: str, about: str) -> Any:
    """A field that has no safe default."""
    return Field(examples=[example], description=about)


def optional(about: str, default: str | None = None) -> Any:
    return Field(default, description=about)


def quantity(least: str, most: str, words: Mapping[str, str | None] | None = None) -> Annotations:
    """A quantity within a plausible range, in the unit of `most`; or one of `words`, which may stand for one."""
    display = unit(most.partition(" ")[2])

    def read(text: Text) -> Typed:
        typed: str = text
        if words and not any(char.isdigit() for char in text):
            try:
                word = choose(text, words)
            except Mistake as mistake:
                raise Mistake(f"{mistake} (or a value in {display.text})") from None
            if words[word] is None:
                return Typed(word, BARE, text.place)
            typed = str(words[word])
        value = read_quantity(typed, display)
        if not (at_most(read_quantity(least, display), value) and at_most(value, read_quantity(most, display))):
            raise Mistake(f"{quoted(text)} is not between {least} and {most}; check the number and its unit")
        return Typed(value, display, text.place)

    number = {"type": "string", "pattern": r"[0-9].*[^0-9.,\s]"} if display.text else {"type": ["number", "string"]}
    return scalar(read, {"anyOf": [{"enum": list(words)}, number]} if words else number)


def whole(least: int, most: int) -> Annotations:
    def read(text: Text) -> Typed:
        value = read_quantity(text, BARE)
        if not value.is_integer() or not least <= value <= most:
            raise Mistake(f"{quoted(text)} is not a whole number from {least} to {most}; write one")
        return Typed(value, BARE, text.place)

    return scalar(read, {"type": "integer", "minimum": least, "maximum": most})


def word(*words: str, uncovered: tuple[str, ...] = ()) -> Annotations:
    """One of some words. The `uncovered` ones name real things that calcdoc cannot calculate."""

    def read(text: Text) -> Typed:
        if plain_name(text) in map(plain_name, uncovered):
            raise Mistake(f"calcdoc does not cover {quoted(text)}; it covers: {', '.join(words)}")
        return Typed(choose(text, words), BARE, text.place)

    return scalar(read, {"enum": list(words)})


def clause_word(clause_id: str, symbol: str, aliases: Mapping[str, str] | None = None) -> Callable[[Text], Typed]:
    """A reader for one of the words that a clause's input takes, such as the keys of its table."""

    def read(text: Text) -> Typed:
        known = shipped()[clause_id].inputs[symbol].words or ()
        return Typed((aliases or {}).get(plain_name(text)) or choose(text, known), BARE, text.place)

    return read


def clause_words(clause_id: str, symbol: str, aliases: Iterable[str] = ()) -> ShownAs:
    """For the JSON Schema: those words, in the place of any text."""

    def reshape(schema: dict[str, Any]) -> dict[str, Any]:
        words = {"enum": [*(shipped()[clause_id].inputs[symbol].words or ()), *aliases]}
        return {"anyOf": [words, *(each for each in schema.get("anyOf", ()) if "$ref" in each)]}

    return ShownAs(reshape)


def text_or(read: Callable[[Text], Typed], model: type[Section]) -> Callable[[Node], Any]:
    """A reader for a field that holds either a name or a mapping."""
    return lambda node: read(node) if isinstance(node, Text) else model.model_validate(node)


def one_of(key: str, models: Mapping[str, type[Section]], default: str = "", uncovered: tuple[str, ...] = ()) -> Any:
    """A validator for a mapping whose `key` says which keys it has."""
    read_tag = word(*models, uncovered=uncovered)[0].func

    def read(node: Node) -> Section:
        if isinstance(node, Fields) and key in node:
            try:
                return models[read_tag(node[key]).value].model_validate(node)  # type: ignore[call-arg]
            except Mistake as mistake:
                raise FieldMistake(key, str(mistake)) from None
        if isinstance(node, Fields) and not default:
            raise FieldMistake(key, f'missing; add "{key}" with one of: {", ".join(models)}')
        return models[default or next(iter(models))].model_validate(node)

    return PlainValidator(read, json_schema_input_type=any_of(*models.values()))


def any_of(*types: Any) -> Any:
    union = types[0]
    for each in types[1:]:
        union |= each
    return union


def _read_name(text: Text) -> Text:
    name = " ".join(text.split())
    if len(name) > _LONGEST_NAME or set(name) & set(RESERVED_IN_NAMES):
        signs = " ".join(RESERVED_IN_NAMES)
        raise Mistake(f"a name becomes part of addresses; keep it to {_LONGEST_NAME} characters, without {signs}")
    return text_at(name, text.place)


def is_absolute(name: str) -> bool:
    """On any system, so that a project means the same everywhere."""
    return bool(re.match(r"[/\\~]|[A-Za-z]:", name))


def _read_file_name(text: Text) -> Text:
    if is_absolute(text):
        mend = 'name it from the folder of the project file, as in "../office/annex.yaml"'
        raise Mistake(f"an absolute path would tie the record to this machine; {mend}")
    return text


_DATE_FORMS = ("%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%d.%m.%Y", "%d/%m/%Y", "%m/%d/%Y", "%d-%m-%Y", "%m-%d-%Y")
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]


def read_date(text: Text) -> str:
    typed = re.sub(r"[T ]00:00(:00)?(\.0+)?Z?$", "", " ".join(text.split()))
    readings = set()
    # Month names are matched here, since strptime would read them in the machine's language.
    named = re.search("[A-Za-z]{3,}", typed)
    if named and named[0][:3].lower() in _MONTHS:
        month = _MONTHS.index(named[0][:3].lower()) + 1
        typed = "-".join([str(month), *sorted(re.findall("[0-9]+", typed), key=len)])
    for form in ("%m-%d-%Y",) if named else _DATE_FORMS:
        try:
            readings.add(datetime.datetime.strptime(typed.replace(". ", "."), form).date().isoformat())
        except ValueError:
            continue
    if len(readings) > 1:
        raise Mistake(f"{quoted(text)} is ambiguous; write {' or '.join(sorted(readings))}")
    if not readings:
        raise Mistake(f'{quoted(text)} is not a date; write it as in "2026-12-01"')
    return readings.pop()


Name = Annotated[Text, *scalar(_read_name)]
FileName = Annotated[Text, *scalar(_read_file_name, {"type": "string"})]
# Stock YAML loads a date as none of JSON's types.
Date = Annotated[str, *scalar(read_date, {"not": {"type": ["object", "array", "null", "boolean", "number"]}})]
YesNo = Annotated[Typed, *scalar(lambda t: Typed("yes" if read_flag(t) else "no", BARE, t.place), {"type": "boolean"})]
Thickness = Annotated[Typed, *quantity("0.3 mm", "200 mm")]
Allowance = Annotated[Typed, *quantity("0 mm", "20 mm")]
Height = Annotated[Typed, *quantity("0.01 m", "200 m")]
Level = Annotated[Typed, *quantity("0 m", "200 m")]
Size = Annotated[Typed, *quantity("3 mm", "5000 mm")]
Force = Annotated[Typed, *quantity("0 kN", "10000 kN")]
Pressure = Annotated[Typed, *quantity("0 kPa", "200 kPa")]
