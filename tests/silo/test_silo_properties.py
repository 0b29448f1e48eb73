"""What holds for every silo, tried on seeded random projects."""

import random
from math import pi, radians, tan

import pytest
from support import project, value

import calcdoc
from calcdoc.record.address import Address, flat, read_origin

FLAT = {"shape": "flat", "width": "150 mm", "thickness": "12 mm"}
TUBE = {"shape": "tube", "diameter": "88.9 mm", "thickness": "5 mm"}
SEAM = {"bolt": "M12", "grade": "8.8", "hole": "13 mm", "rows": "2", "pitch": "60 mm", "end_distance": "35 mm"}
DOOR = {"name": "door", "width": "0.5 m", "height": "0.5 m", "sill_above_base": "0.2 m", "run_on": "0.4 m"}
ROOFS = [
    {"type": "none"},
    {"slope": "25 deg", "thickness": "6 mm", "equipment": "10 kN"},
    {"slope": "45 deg", "thickness": "4 mm", "ring": {"width": "80 mm", "thickness": "8 mm"}},
    {"type": "rafters", "slope": "30 deg", "weight": "40 kN", "imposed": "1 kPa", "joined": "true"},
    {"type": "rafters", "slope": "15 deg", "weight": "40 kN", "joined": "false"},
]
ACTIONS = [f"actions.{name}" for name in "self_weight patch thermal gas_pressure wind snow imposed erection".split()]
CHECKS = [f"wall.{name}" for name in "plastic seams axial_buckling external_pressure shear interaction rings".split()]
CHECKS += ["wall.openings", "wall.deflection", "roof.shell", "roof.ring", "support.anchorage"]


def random_solid(draw, weight=None):
    ranges = {"phi_r": (25, 42), "phi_im": (25, 40)}
    angles = {key: f"{draw.uniform(*span):.1f} deg" for key, span in ranges.items()}
    ranges = {"K_m": (0.35, 0.6), "mu_m": (0.2, 0.6), "a_phi": (1, 1.2), "a_K": (1, 1.2), "a_mu": (1, 1.2)}
    ratios = {key: f"{draw.uniform(*span):.2f}" for key, span in ranges.items()}
    weight = weight or round(draw.uniform(5, 20), 1)
    return {"name": "tested", "gamma_l": "5 kN/m^3", "gamma_u": f"{weight} kN/m^3"} | angles | ratios


def shaped(diameter, height, **changes):
    strakes = [{"height": f"{height / 2 + 0.5:.2f} m", "thickness": f"{t} mm"} for t in (6, 9)]
    level = {"wall_contact": f"{height} m"}
    return project(silo__diameter=f"{diameter} m", silo__fill=level, silo__wall__strakes_top_down=strakes, **changes)


def random_shape(draw):
    diameter = draw.choice([3, 5, 9, 16, 28])
    return diameter, round(diameter * draw.choice([0.2, 0.3, 0.6, 0.9, 1.4, 1.9, 3]), 2)


def random_project(seed):
    draw = random.Random(seed)

    def some(entries, share=0.6):
        return {key: entry for key, entry in entries.items() if draw.random() < share}

    diameter, height = random_shape(draw)
    solids = draw.sample(["wheat", "cement", "cement clinker", "flour", random_solid(draw)], draw.choice([1, 1, 2, 3]))
    content = shaped(diameter, height, solid=solids, silo__roof=draw.choice(ROOFS), not_applicable=None)
    wall = content["silo"]["wall"]
    wall |= {"joints": draw.choice(["butt", "double_lap", "single_lap"]), "surface": draw.choice(["D1", "D2", "D3"])}
    if draw.random() < 0.3:
        del wall["joints"]
        wall |= {"type": "bolted", "seams": SEAM, "horizontal_seams": SEAM}
    if draw.random() < 0.2:
        wall["strakes_top_down"] = [{"height": f"{height + 1:.2f} m", "thickness": "8 mm"}]
    rings = [{"heights_above_base": [f"{height * share:.2f} m" for share in (0.3, 0.7)], "section": TUBE}]
    openings = [DOOR | {"verticals": FLAT, "horizontals": FLAT}]
    wall |= some({"top_ring": FLAT, "rings": rings, "openings": openings, "buckling_rules": "EN 1993-1-6"}, 0.4)
    content["silo"]["support"] = some(content["silo"]["support"]) | {"type": "ground"}
    offsets = {key: f"{diameter * draw.choice([0, 0, 0.15, 0.4]):.2f} m" for key in ("filling", "discharge")}
    gas = {key: draw.choice(["0 kPa", "1 kPa"]) for key in ("vacuum", "overpressure")} if draw.random() < 0.7 else {}
    ways = some({"unloaded_from_top": "true", "aerated_bottom": "true", "fluidised": "false", "cycles": "20000"}, 0.2)
    content["operation"] = offsets | gas | ways
    content["site"]["wind"]["neighbours"] = draw.choice(["none", "group"])
    temperature = {"fall": "20 K", "solid_modulus": draw.choice(["estimated", "20 MPa"])}
    content["site"] = some(content["site"] | {"temperature": temperature}, 0.7)
    content["omit"] = some(dict.fromkeys(ACTIONS + CHECKS, "Left out"), 0.1)
    content["by_others"] = some({topic: "Elsewhere" for topic in CHECKS if topic not in content["omit"]}, 0.1)
    return content


def assert_origins_resolve(record):
    blocks = {block.id: block for block in record.blocks}
    assert len(blocks) == len(record.blocks)
    assert {check.block for check in record.checks} <= blocks.keys()
    origins = {text for block in record.blocks for each in block.values.values() for text in flat(each.origin)}
    origins |= {cell.origin for table in record.tables for row in table.rows for cell in row.cells if cell}
    outside = {"annex": record.annex.values.keys()}
    outside["project"] = outside["default"] = {each.path for each in record.inputs}
    for origin in map(read_origin, origins - {None}):
        if isinstance(origin, Address):
            source = blocks[origin.block]
            assert origin.symbol in source.values
            assert set(origin.entry) <= {label for labels in source.axes.values() for label in labels}
        elif origin.kind in outside:
            assert origin.name in outside[origin.kind]


@pytest.mark.parametrize("seed", range(40))
def test_any_valid_project_gives_a_whole_and_traceable_record(seed):
    record = calcdoc.check(random_project(seed))
    statuses = {line.topic: line.status for line in record.register}
    assert len(statuses) == len(record.register) == 51
    with_rows = {".".join(check.id.split(".")[:2]) for check in record.checks}
    assert with_rows <= statuses.keys()
    checked = {topic for topic, status in statuses.items() if status == "checked"}
    assert {topic for topic in checked if not topic.startswith("actions.")} <= with_rows
    assert all(statuses[topic] != "not applicable" for topic in with_rows)
    assert all(check.verdict == "fail" for check in record.checks if check.utilisation is None)
    assert record.verdict != "pass" or "not checked" not in statuses.values()
    # Only a wall that has yielded, and so has no buckling resistance, leaves a value without a number.
    for block in record.blocks:
        if any(None in flat(each.value) for each in block.values.values()):
            assert (block.name, block.values["n_x_Rd"].value, record.verdict) == ("interaction", 0, "fail")
    assert_origins_resolve(record)


@pytest.mark.parametrize("seed", range(3))
def test_equal_input_gives_equal_bytes(seed):
    first, second = (calcdoc.check(random_project(seed)).to_json() for _ in range(2))
    assert first == second


@pytest.mark.parametrize("seed", range(15))
def test_wall_friction_and_floor_pressure_carry_the_stored_weight(seed):
    draw = random.Random(seed)
    (diameter, height), solid = random_shape(draw), random_solid(draw)
    record, r = calcdoc.check(shaped(diameter, height, solid=solid)), diameter / 2
    gamma, repose = (float(solid[key].split()[0]) for key in ("gamma_u", "phi_r"))
    weight = gamma * pi * r**2 * (height + r * tan(radians(repose)) / 3)
    for name in "NFV":
        friction, floor = (value(record, f"filling/strake 2/set {name}.{symbol}") for symbol in ("n_zf", "p_vf"))
        # The floor of a retaining silo is given the whole weight.
        relief = 0 if value(record, "slenderness.slenderness") == "retaining" else 2 * pi * r * friction
        assert relief + pi * r**2 * floor == pytest.approx(weight, rel=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_a_heavier_solid_never_lowers_a_load(seed):
    def loads(weight):
        draw = random.Random(seed)
        record = calcdoc.check(shaped(*random_shape(draw), solid=random_solid(draw, weight)))
        tables = [table for table in record.tables if table.id in ("pressures", "foundation-actions")]
        rows = [row for table in tables for row in table.rows if row.labels[0] in ("tested", "solid")]
        return [cell.value for row in rows for cell in row.cells if cell]

    light, heavy = loads(8), loads(11)
    assert all(more >= less for less, more in zip(light, heavy, strict=True))
    assert sum(heavy) > sum(light)
