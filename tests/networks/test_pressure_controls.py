"""Controls on pressure, above all where there is no solution until one has acted."""

import pytest

from hydro_helpers import NetworkError, read_network

START = "LINK standby OPEN IF NODE village BELOW 20"
HAMLET = "[JUNCTIONS]\nhamlet 0 {demand}\n[PIPES]\nspur {node} hamlet 100 100 120 Closed\n[CONTROLS]\n"


@pytest.mark.parametrize(
    ("name", "litres_per_second", "head"),
    [("standby_pump", {"standby": 12.00}, 48.08), ("empty_tower", {"standby": 17.58, "riser": -5.58}, 40.03)],
)
def test_a_control_starts_the_only_supply(name, litres_per_second, head, case, method):
    """The values are those of EPANET 2.3.5."""
    solution = read_network(case(name)).solve(method)
    for link, flow in litres_per_second.items():
        assert 1000 * solution.flows[link] == pytest.approx(flow, abs=0.005)
    assert solution.heads["village"] == pytest.approx(head, abs=0.005)


VARIANTS = {
    "on a node with no demand": ("standby_pump", [("NODE village", "NODE outlet")], ""),
    "to a speed": ("standby_pump", [("standby OPEN", "standby 0.9")], ""),
    "with a stop that is not reached": (
        "standby_pump",
        [],
        "[CONTROLS]\nLINK standby CLOSED IF NODE village ABOVE 60",
    ),
    "in US units": ("standby_pump", [("LPS", "GPM"), ("400 150", "400 6")], ""),
    "with no other link": (
        "empty_tower",
        [("riser tower village 100 200 120", "")],
        "",
    ),
    "behind a check valve": ("standby_pump", [("150 120", "150 120 CV")], ""),
    "against a check valve": (
        "standby_pump",
        [],
        "[RESERVOIRS]\ntop 70\n[PIPES]\nup village top 9 99 99 CV",
    ),
    "for a tiny demand as well": (
        "standby_pump",
        [],
        HAMLET.format(demand=0.001, node="sump") + "LINK spur OPEN IF NODE hamlet BELOW 1",
    ),
    "for two zones in series": (
        "standby_pump",
        [],
        HAMLET.format(demand=2, node="village") + "LINK spur OPEN IF NODE hamlet BELOW 1",
    ),
    "for a supply with no outlet": (
        "standby_pump",
        [],
        HAMLET.format(demand=-2, node="sump") + "LINK spur OPEN IF NODE hamlet ABOVE 90",
    ),
    "but not one on a node that is fed": (
        "standby_pump",
        [],
        HAMLET.format(demand=1, node="village")
        + "[PIPES]\nfeed sump hamlet 100 100 120\n[CONTROLS]\nLINK spur OPEN IF NODE hamlet BELOW 1",
    ),
    "with the suction drawn down by the cut-off demand": (
        "standby_pump",
        [("standby sump", "standby inlet"), ("outlet 0 0", "outlet 0 0\ninlet 0 0")],
        "[PIPES]\nsuction sump inlet 80 100 120\nspare sump inlet 80 100 120\n"
        "[CONTROLS]\nLINK spare CLOSED IF NODE inlet ABOVE 4.8",
    ),
}


@pytest.mark.parametrize(("name", "replacements", "more"), VARIANTS.values(), ids=list(VARIANTS))
def test_a_control_acts_as_in_the_engine(name, replacements, more, case, assert_as_the_engine):
    path = case(name, *replacements, more=more)
    assert_as_the_engine(read_network(path).solve(), path)


@pytest.mark.parametrize(
    ("name", "control", "message"),
    [
        ("standby_pump", START.replace("BELOW", "ABOVE"), "disconnected: .* node village"),
        ("empty_tower", START.replace("BELOW", "ABOVE"), "no solution: .* out of an empty tank"),
        ("standby_pump", START + " DISABLED", "disconnected: .* node village"),
        ("standby_pump", START + "\nLINK standby CLOSED IF NODE village ABOVE 30", "standby .* by turns"),
    ],
)
def test_a_demand_that_no_control_supplies_is_still_refused(name, control, message, case):
    with pytest.raises(NetworkError, match=message):
        read_network(case(name, (START, control))).solve()


def test_a_disabled_control_does_nothing_though_the_engine_applies_it(case, engine):
    path = case("disabled_pressure_control")
    ratio = (400 / 100) ** (1 / 1.852) * (200 / 150) ** (4.871 / 1.852)  # of two Hazen–Williams pipes
    assert read_network(path).solve().flows["narrow"] == pytest.approx(0.012 / (1 + ratio), rel=0.001)
    assert engine.snapshot(path).links["flow"]["narrow"] == 0
