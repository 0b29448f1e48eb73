"""The cylindrical wall: its plates, joints, rings and openings."""

from typing import Annotated

from pydantic import Field, field_validator

from calcdoc.language.clause_file import ONE_OR_MORE
from calcdoc.language.errors import Mistake
from calcdoc.project.fields import (
    Allowance,
    Height,
    Level,
    Name,
    Part,
    Size,
    Thickness,
    Typed,
    asked,
    one_of,
    optional,
    whole,
    word,
)
from calcdoc.project.materials import BoltGrade, BoltSize, Steel
from calcdoc.project.sections import CrossSection

MAX_STRAKES = 500
MAX_RINGS = 40
MAX_OPENINGS = 40
SILO_RULES, SHELL_RULES = "EN 1993-4-1", "EN 1993-1-6"


class Strake(Part):
    height: Height = asked("2 m", "Height of one strake")
    thickness: Thickness = asked("6 mm", "Nominal thickness")
    count: Annotated[Typed, *whole(1, MAX_STRAKES)] | None = optional("So many equal strakes")


class Seam(Part):
    bolt: BoltSize = asked("M12", "Bolt size")
    grade: BoltGrade = asked("8.8", "Bolt grade")
    hole: Size = asked("13 mm", "Hole diameter")
    rows: Annotated[Typed, *whole(1, 6)] = asked("2", "Rows of bolts along the seam")
    pitch: Size = asked("60 mm", "Spacing of the bolts in one row")
    end_distance: Size = asked("35 mm", "From the plate's edge to the first row")
    row_spacing: Size | None = optional("Between the rows; without it, the least that is allowed")


class Rings(Part):
    heights_above_base: Annotated[list[Height], *ONE_OR_MORE] = Field(
        min_length=1, max_length=MAX_RINGS, examples=["[4 m, 8 m]"], description="Levels of the rings"
    )
    section: CrossSection = asked("{shape: flat, width: 120 mm, thickness: 12 mm}", "Bent in the horizontal plane")


class Opening(Part):
    name: Name = asked("door", "What the opening is called")
    width: Size = asked("600 mm", "Between the vertical stiffeners")
    height: Size = asked("900 mm", "Between the horizontal stiffeners")
    sill_above_base: Level = asked("0.6 m", "Level of the lower edge")
    verticals: CrossSection = asked("{shape: flat, width: 160 mm, thickness: 16 mm}", "One at each side")
    horizontals: CrossSection = asked("{shape: flat, width: 200 mm, thickness: 20 mm}", "One above, one below")
    run_on: Size = asked("500 mm", "How far the verticals run on above and below")


class _PlainWall(Part):
    surface: Annotated[Typed, *word("D1", "D2", "D3")] = asked("D2", "D1 slippery, D2 smooth or D3 raspy")
    steel: Steel = asked("S235", "A grade, or {fy, fu, E}; also of every other part")
    quality: Annotated[Typed, *word("normal", "high", "excellent")] = optional("Fabrication quality", "normal")
    abrasion: Allowance = asked("0.5 mm", "Thickness lost to the moving solid")
    corrosion: Allowance = asked("0.5 mm", "Thickness lost to corrosion, both faces together")
    coating: Allowance = optional("Share of the nominal thickness that is coating, both faces together", "0 mm")
    buckling_rules: Annotated[Typed, *word(SILO_RULES, SHELL_RULES)] = optional("Which standard's rules", SILO_RULES)
    strakes_top_down: list[Strake] = Field(
        min_length=1, max_length=MAX_STRAKES, examples=["[{height: 2 m, thickness: 6 mm, count: 4}]"]
    )
    top_ring: CrossSection | None = optional("A wind ring at the top edge, bent in the horizontal plane")
    rings: list[Rings] = Field([], max_length=MAX_RINGS, description="Wind rings between the top and the base")
    openings: list[Opening] = Field([], max_length=MAX_OPENINGS, description="Rectangular, stiffened openings")

    @property
    def strakes(self) -> list[Strake]:
        """From the top down, with `count` expanded."""
        return [each for each in self.strakes_top_down for _ in range(int(each.count.number) if each.count else 1)]

    @field_validator("strakes_top_down")
    @classmethod
    def _few_enough_strakes(cls, strakes: list[Strake]) -> list[Strake]:
        if sum(each.count.number if each.count else 1 for each in strakes) > MAX_STRAKES:
            raise Mistake(f"more than {MAX_STRAKES} strakes; join equal ones into taller ones")
        return strakes

    @field_validator("rings")
    @classmethod
    def _few_enough_rings(cls, rings: list[Rings]) -> list[Rings]:
        if sum(len(each.heights_above_base) for each in rings) > MAX_RINGS:
            raise Mistake(f"more than {MAX_RINGS} rings, which is the limit; leave some out")
        return rings

    @field_validator("openings")
    @classmethod
    def _names_differ(cls, openings: list[Opening]) -> list[Opening]:
        if len({opening.name for opening in openings}) < len(openings):
            raise Mistake("two openings have the same name; rename one")
        return openings


class WeldedWall(_PlainWall):
    type: Annotated[Typed, *word("welded")]
    joints: Annotated[Typed, *word("butt", "double_lap", "single_lap")] = asked("butt", "How the plates are welded")


class BoltedWall(_PlainWall):
    type: Annotated[Typed, *word("bolted")]
    seams: Seam = asked(
        "{bolt: M12, grade: 8.8, hole: 13 mm, rows: 2, pitch: 60 mm, end_distance: 35 mm}", "The vertical seams"
    )
    horizontal_seams: Seam = asked(
        "{bolt: M12, grade: 8.8, hole: 13 mm, rows: 1, pitch: 80 mm, end_distance: 35 mm}", "The laps between strakes"
    )


AnyWall = WeldedWall | BoltedWall
Wall = Annotated[AnyWall, one_of("type", {"welded": WeldedWall, "bolted": BoltedWall}, uncovered=("corrugated",))]
