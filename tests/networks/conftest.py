from pathlib import Path

import pytest

from benchmarks import epanet_engine


@pytest.fixture(scope="session")
def engine():
    if epanet_engine.library() is None:
        pytest.skip("epyt is not installed, or has no EPANET engine for this system")
    return epanet_engine


@pytest.fixture(params=["newton", "hardy_cross"])
def method(request):
    return request.param


@pytest.fixture
def case(tmp_path):
    """A file of cases/, with each (old, new) replacement made and with `more` sections at its end."""

    def edited(name, *replacements, more=""):
        text = (Path(__file__).parent / "cases" / f"{name}.inp").read_text(encoding="utf-8")
        for old, new in [*replacements, ("[END]", more)]:
            assert old in text
            text = text.replace(old, new)
        (path := tmp_path / f"{name}.inp").write_text(text, encoding="utf-8")
        return path

    return edited


@pytest.fixture
def assert_as_the_engine(engine):
    def check(solution, path):
        snapshot = engine.snapshot(path)
        flows, heads = snapshot.links["flow"], snapshot.nodes["head"]
        assert snapshot.settled
        assert solution.flows.to_dict() == pytest.approx(flows.to_dict(), abs=1e-3 * abs(flows).max() + 1e-6)
        assert solution.heads.to_dict() == pytest.approx(heads.to_dict(), abs=0.02)

    return check
