"""The order in which a silo is calculated."""

from calcdoc.project.project import ProjectFile
from calcdoc.silo import figures
from calcdoc.silo.anchorage import check_anchorage
from calcdoc.silo.axial_buckling import buckling_rules, check_axial_buckling
from calcdoc.silo.bays import divide_into_bays
from calcdoc.silo.contents import describe_contents
from calcdoc.silo.erection import check_erection
from calcdoc.silo.foundation import load_foundation
from calcdoc.silo.limits import state_limits
from calcdoc.silo.loading import load
from calcdoc.silo.openings import check_openings
from calcdoc.silo.roof import check_roof
from calcdoc.silo.scope import settle_scope
from calcdoc.silo.service import check_deflection, screen_fatigue
from calcdoc.silo.structure import describe_structure
from calcdoc.silo.tracing.run import Run
from calcdoc.silo.wall_stability import check_stability
from calcdoc.silo.wall_strength import check_strength
from calcdoc.silo.weight import list_steel


def calculate_silo(run: Run, file: ProjectFile) -> None:
    structure = describe_structure(run, file.silo)
    contents = describe_contents(run, file, structure)
    settle_scope(run, file, contents)
    rules = buckling_rules(run, structure, contents.consequence_class)
    loading = load(run, file, structure, contents)

    check_strength(run, structure, loading.forces)
    axial = check_axial_buckling(run, structure, rules, loading)
    bays = divide_into_bays(run, structure) if loading.suction or structure.rings else None
    check_stability(run, structure, rules, bays, loading, axial)
    openings = check_openings(run, structure, loading.forces)
    check_deflection(run, structure, loading.wind)
    screen_fatigue(run, file.operation, contents.consequence_class)
    check_roof(run, structure, loading.combinations)
    foundation = load_foundation(run, loading)
    check_anchorage(run, structure, loading, foundation["V_Ed"])
    check_erection(run, structure, rules, bays, loading)
    list_steel(run, structure, loading.weight)
    state_limits(run, file, structure, contents, rules)

    figures.draw_sketch(run, structure, contents, openings)
    figures.plot_utilisations(run, structure)
    figures.plot_down_the_wall(run, file, structure, contents, rules)
    figures.list_pressures(run, structure, contents, loading)
    if loading.wind:
        figures.plot_wind(run, loading.wind)
