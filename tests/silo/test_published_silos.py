"""The five wheat silos of Sadowski and Rotter (2011)."""

import pytest
from support import example, project, value

import calcdoc

TABLE_3 = {
    "vs": [1.804, 1.563, 1.398, 1.276, 1.181],
    "s": [1.976, 1.712, 1.531, 1.398],
    "b": [2.104, 1.822, 1.630, 1.488],
    "i": [2.224, 1.926, 1.723],
    "q": [4.419, 3.125, 2.552],
}
TABLE_2 = {"vs": (390.3, 468.4), "s": (389.1, 466.9), "b": (388.7, 466.5), "i": (388.4, 466.1), "q": (390.3, 468.4)}
# Not published: recomputed apart from calcdoc, at the published strake edges.
UTILISATIONS = {
    "vs": [1.017, 1.017, 1.008, 1.006, 0.869],
    "s": [1.023, 1.017, 1.003, 0.994],
    "b": [1.037, 1.019, 0.995, 0.813],
    "i": [1.096, 1.076, 0.873],
    "q": [0.868, 1.122, 0.780],
}
# Not published either: p_hf, p_he, p_we, n_ze and floor pressure at the base, then C_pf and C_pe, by EN 1991-4.
LOADS = {
    "vs": ([33.764, 38.828, 12.324, 263.444, 68.027], [0.1048, 0.2096]),
    "s": ([37.305, 42.901, 14.227, 186.533, 72.197], [0.0998, 0.1995]),
    "b": ([37.435, 43.050, 14.920, 139.625, 70.164], [0.0835, 0.1671]),
    "i": ([36.234, 38.809, 13.617, 97.246, 67.611], [0.0534, 0.1068]),
    "q": ([30.267, 30.267, 11.703, 37.830, 64.338], [0, 0]),
}
each_silo = pytest.mark.parametrize("silo", TABLE_3)


def buckling_checks(record):
    return [check for check in record.checks if check.id == "wall.axial_buckling"]


@each_silo
def test_imperfection_amplitudes_are_those_of_table_3(silo):
    record = example(f"published-{silo}")
    amplitudes = [value(record, f"{check.block}.w") for check in buckling_checks(record)]
    assert amplitudes == pytest.approx(TABLE_3[silo], rel=0.001)


@each_silo
def test_capacities_are_those_of_table_2(silo):
    record = example(f"published-{silo}")
    capacities = [value(record, f"action-class.{symbol}") for symbol in ("W_rated", "W_load")]
    assert capacities == pytest.approx(TABLE_2[silo], abs=0.051)


@each_silo
def test_published_walls_fail_just_where_the_recomputation_exceeds_one(silo):
    record = example(f"published-{silo}")
    checks = buckling_checks(record)
    assert [check.utilisation for check in checks] == pytest.approx(UTILISATIONS[silo], rel=0.005)
    assert [check.verdict for check in checks] == ["fail" if used > 1 else "pass" for used in UTILISATIONS[silo]]
    assert record.verdict == "fail"


@each_silo
def test_loads_without_the_overrides_are_those_of_the_standard(silo):
    record = calcdoc.check(project(f"published-{silo}", override=None, omit=None))
    base = f"strake {len(TABLE_3[silo])}"
    addresses = [
        f"filling/{base}/set N.p_hf",
        f"discharge-loads/{base}/set N.p_he",
        f"discharge-loads/{base}/set F.p_we",
        f"discharge-loads/{base}/set F.n_ze",
        "flat-bottom.p_v",
    ]
    loads, patch = LOADS[silo]
    assert [value(record, address) for address in addresses] == pytest.approx(loads, abs=0.001)
    assert [value(record, "patch.C_pf"), value(record, "patch.C_pe")] == pytest.approx(patch, abs=0.0001)
