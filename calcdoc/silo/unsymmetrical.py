"""Loads of the solid that vary round the wall. All but eccentric filling are listed for a shell analysis."""

from collections.abc import Callable

from calcdoc.project.wall import WeldedWall
from calcdoc.record import parts
from calcdoc.silo.contents import SCATTERED, SET_F, SET_N, SETS, Solid
from calcdoc.silo.plot_points import number
from calcdoc.silo.structure import Structure, at_base
from calcdoc.silo.tracing.batch import Batch
from calcdoc.silo.tracing.run import Run
from calcdoc.silo.tracing.traced import Axis, Traced, least, stack
from calcdoc.silo.tracing.wording import wording

Filling = Callable[[str, Traced, Traced, Traced], Batch]  # the solid's filling law, for a name, z, K and mu
_CHANNELS = (1, 2, 3)


def eccentric_filling(run: Run, structure: Structure, solid: Solid, z_s: Traced, n_zf: Traced) -> Batch:
    upper = {symbol: solid.sets[symbol].at(SETS.name, SET_F) for symbol in ("K", "mu")}
    return run.clause(
        "en1991-4-2006/eccentric-filling",
        gamma=solid.properties["gamma_u"],
        r=structure.r,
        phi_r=solid.properties["phi_r"],
        e_t=solid.fill["e_f"],
        z_s=z_s,
        n_zf=n_zf,
        **upper,
    )


def list_patch_loads(
    run: Run,
    structure: Structure,
    solid: Solid,
    patch: Batch,
    factors: Batch,
    discharge: Batch,
    filling: Batch,
    fill: Filling,
) -> None:
    """At one level on a welded wall below class 3; else at every strake, since the patch may act at any depth."""
    run.section = "actions.unsymmetrical"
    state = Axis("state", (wording("filling"), wording("discharge")))
    C_p, t = stack(state, [patch["C_pf"], patch["C_pe"]]), structure.t_nom
    in_set_n = {symbol: filling[symbol].at(SETS.name, SET_N) for symbol in ("K", "mu", "z_0", "z", "p_hf")}
    p_h = stack(state, [in_set_n["p_hf"], discharge["p_he"].at(SETS.name, SET_N)])
    run.clause("en1991-4-2006/patch-load", C_p=C_p, p_h=p_h, d_c=structure.d_c, t=t)
    if solid.action_class["AAC"].word == "3" or not isinstance(structure.silo.wall, WeldedWall):
        return
    z_p = run.clause("en1991-4-2006/patch-level", z_0=at_base(in_set_n["z_0"]), h_c=solid.fill["h_c"])["z_p"]
    there = fill("patch-filling", z_p, at_base(in_set_n["K"]), at_base(in_set_n["mu"]))
    raised = run.clause(
        "en1991-4-2006/discharge-loads",
        "patch-discharge",
        **factors.pick("C_h", "C_w"),
        **there.pick("p_hf", "p_wf", "n_zf"),
    )
    p_h = stack(state, [there["p_hf"], raised["p_he"]])
    band = run.clause("en1991-4-2006/patch-load", "patch-band", C_p=C_p, p_h=p_h, d_c=structure.d_c, t=least(t))
    run.clause("silo/patch-forces", F_p=band["F_p"], z_p=z_p, z=in_set_n["z"], r=structure.r)


def list_eccentric_discharge(run: Run, structure: Structure, solid: Solid, z: Traced, fill: Filling) -> None:
    run.section = "foundation"
    run.note("foundation_without_channel")
    run.section = "actions.unsymmetrical"
    flow = run.clause("en1991-4-2006/flow-properties", **{key: solid.properties[key] for key in SCATTERED})
    p_hf = fill("static-filling", z, flow["K"], flow["mu"])["p_hf"]
    r = number(structure.r, "m")
    if solid.action_class["AAC"].word != "3":
        simple = run.clause("en1991-4-2006/eccentric-discharge", p_hf=p_hf, mu=flow["mu"])
        panels = [_plan(r, at_base(simple["theta_c"]), at_base(simple["theta_a"]), None)]
    else:
        axis = Axis("channel", tuple(wording("channel", number=each) for each in _CHANNELS))
        k = stack(axis, [run.parameter(f"k_channel_{each}") for each in _CHANNELS])
        channel = run.clause("en1991-4-2006/flow-channel", k=k, r=structure.r, **flow.pick("mu", "phi_i", "K"))
        gamma = solid.properties["gamma_u"]
        run.clause(
            "en1991-4-2006/flow-channel-pressures", gamma=gamma, z=z, p_hf=p_hf, **channel.pick("K", "mu", "z_oc")
        )
        panels = []
        for label in axis.labels:
            theta_c, theta_a, e_c, r_c = (
                channel[key].at(axis.name, label) for key in ("theta_c", "theta_a", "e_c", "r_c")
            )
            circle = parts.Series("flow_channel", [number(e_c, "m")], [number(r_c, "m")], label)
            panels.append(_plan(r, theta_c, theta_a, circle))
    if not any(figure.id == "flow-channel" for figure in run.figures):
        run.figure(parts.Figure("flow-channel", "flow_channel", panels))


def _plan(r: float, theta_c: Traced, theta_a: Traced, circle: parts.Series | None) -> parts.Panel:
    """A zone of the wall has its two angles, at the silo's radius. The channel has its eccentricity and its radius."""
    limits = [0.0, number(theta_c, "deg"), number(theta_a, "deg"), 180.0]
    zones = [
        parts.Series(key, [limits[at], limits[at + 1]], [r, r])
        for at, key in enumerate(("channel_zone", "edge_zone", "static_zone"))
    ]
    return parts.Panel("angle", "deg", "radius", "m", [*zones, *([circle] if circle else [])])
