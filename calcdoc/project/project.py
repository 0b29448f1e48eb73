"""The schema of a whole project file."""

from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from calcdoc.language.annex import RECOMMENDED
from calcdoc.language.clause_file import listed
from calcdoc.language.errors import Mistake, quoted, suggestion
from calcdoc.language.schema import FieldMistake, Format, Prose
from calcdoc.language.shipped_data import DATA, load_texts
from calcdoc.project.fields import Date, Height, Part, Thickness, asked, optional
from calcdoc.project.materials import Solid, solid_name
from calcdoc.project.service import Operation, Site
from calcdoc.project.silo import Silo

MAX_SOLIDS = 30
DECLARATIONS = ("not_applicable", "by_others", "omit")


def topics() -> dict[str, str]:
    """Every topic of the register, with its title."""
    titles: dict[str, str] = load_texts(DATA / "register.yaml")
    return titles


def _known_topic(topic: str) -> str:
    if topic not in topics():
        raise Mistake(f"{quoted(topic)} is no topic of the register; {suggestion(topic, topics())}")
    return topic


Topic = Annotated[str, AfterValidator(_known_topic)]


class Revision(Part):
    revision: Prose = asked("A", "The revision's letter or number")
    date: Date | None = optional("When it was issued")
    note: Prose | None = optional("What changed")
    by: Prose | None = optional("Who calculated it")
    checked: Prose | None = optional("Who checked it")


class Job(Part):
    title: Prose = asked("Wheat silo", "The title on every sheet")
    number: Prose | None = optional("Job number")
    client: Prose | None = None
    office: Prose | None = optional("Who issues the package")
    by: Prose | None = optional("Who calculates; calcdoc prints the name, and the person signs")
    checked: Prose | None = optional("Who checks")
    approved: Prose | None = optional("Who approves")
    revisions: list[Revision] = Field([], description="Oldest first; the last is the current one")


class Override(Part):
    value: Prose = asked("1.15", "The value to use, with its unit")
    reason: Prose = asked("Taken from the test report", "Why; it is printed on the verdict page")


class Sizing(Part):
    """What may be chosen when the wall is sized. A check does not read it."""

    plates: list[Thickness] = Field(min_length=1, examples=["[4 mm, 5 mm, 6 mm]"])
    height_step: Height | None = None
    checks: list[Topic] = Field([], alias="for")


class ProjectFile(Part):
    format: Format = 1
    project: Job = asked("{title: Wheat silo}", "What the cover and the title block say")
    annex: Prose = optional("recommended, or the name of an annex file beside this one", RECOMMENDED)
    solid: Annotated[list[Solid], BeforeValidator(listed)] = Field(
        min_length=1, max_length=MAX_SOLIDS, examples=["wheat"], description="A name, tested properties, or a list"
    )
    silo: Silo = asked("{diameter: 5 m, ...}", "The structure")
    operation: Operation = asked("{filling: central, discharge: central}", "How the silo is run")
    site: Site | None = None
    override: dict[str, Override] = Field({}, description="Values to replace, by block.symbol")
    not_applicable: dict[Topic, Prose] = Field({}, description="Topics that do not apply, each with the reason")
    by_others: dict[Topic, Prose] = Field({}, description="Topics verified elsewhere, each with the document")
    omit: dict[Topic, Prose] = Field({}, description="Topics left out, each with the reason; they stay not checked")
    sizing: Sizing | None = None

    @model_validator(mode="after")
    def _solids_differ(self) -> Self:
        if len({solid_name(solid).casefold() for solid in self.solid}) < len(self.solid):
            raise FieldMistake("solid", "two solids have the same name; remove or rename one")
        return self
