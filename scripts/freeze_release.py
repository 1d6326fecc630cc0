"""Record what a release promises, for tests/released to hold every later version to.

Run it in a checkout of the release, and name the folder to write:

    python -m scripts.freeze_release tests/released/NAME
"""

import argparse
import importlib
import inspect
import json
import pkgutil
import sys
from pathlib import Path
from typing import Any

import hydro_helpers as hh
from hydro_helpers._shared.files import DATA, NOTEBOOKS
from hydro_helpers.launcher import cli
from hydro_helpers.sheets import analyse
from hydro_helpers.teaching.answers import ANSWERS

# These two packages promise what they export. The modules inside them are their own business.
EXPORTS_ONLY = ("hydro_helpers.networks.", "hydro_helpers.sheets.")
# For each experiment: the rig, and readings to write under the headings of its template.
SHEETS: dict[str, tuple[dict[str, Any], list[str]]] = {
    "pipe": (
        {"diameter": "20 mm", "length": "2 m", "temperature": 20},
        ["2000,10.0,300,238,,,", "3000,10.0,350,224,,,", "4000,10.0,420,211,,,tap fully open"],
    ),
    "fitting": (
        {"diameter": "20 mm", "length": "0.1 m", "temperature": 20},
        ["12,300,278,", "18,350,302,", "24,420,335,"],
    ),
    "meter": (
        {"diameter": "20 mm", "throat": "10 mm", "temperature": 20},
        ["1.0,10.0,300,215,", "1.5,10.0,400,210,", "2.0,10.0,550,215,"],
    ),
    "pump": (
        {"gauge_height": "0.3 m", "temperature": 20},
        ["10,-5,190,250,", "30,-8,170,300,", "50,-14,130,340,"],
    ),
}


def arguments(function: Any) -> list[str]:
    """Each as `name`, `name=default` or `**name`, with `*` before those that go by keyword only."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return []
    written: list[str] = []
    for parameter in parameters:
        if parameter.kind is parameter.KEYWORD_ONLY and not any(word[0] == "*" for word in written):
            written.append("*")
        word = str(parameter.replace(annotation=parameter.empty, default=parameter.empty))
        if parameter.default is not parameter.empty:
            plain = isinstance(parameter.default, int | float | str | None)
            word += f"={parameter.default!r}" if plain else "=..."
        written.append(word)
    return written


def _names() -> dict[str, dict[str, str | None]]:
    """By module, each public name, with its arguments if it can be called."""
    found: dict[str, dict[str, str | None]] = {}
    paths = [module.name for module in pkgutil.walk_packages(hh.__path__, "hydro_helpers.")]
    for path in ["hydro_helpers", *(path for path in paths if "._" not in path)]:
        module = importlib.import_module(path)
        source, things = inspect.getsource(module), {}
        for name, thing in {} if path.startswith(EXPORTS_ONLY) else vars(module).items():
            starts = (f"\n{name} =", f"\n{name}:", f"\ndef {name}(", f"\nclass {name}(", f"\nclass {name}:")
            if name in getattr(module, "__all__", []) or (
                name[0] != "_" and any(s in source for s in starts)
            ):
                things[name] = thing
                if inspect.isclass(thing):
                    things |= {
                        f"{name}.{part}": getattr(thing, part) for part in vars(thing) if part[0] != "_"
                    }
        found[path] = {
            name: ", ".join(arguments(thing)) if callable(thing) else None for name, thing in things.items()
        }
    return found


def flags() -> dict[str, dict[str, list[str] | None]]:
    """By command, each flag and its choices."""
    (commands,) = (
        action for action in cli._parser()._actions if isinstance(action, argparse._SubParsersAction)
    )
    return {
        name: {flag: a.choices and list(a.choices) for a in parser._actions for flag in a.option_strings}
        for name, parser in commands.choices.items()
    }


def _notebooks() -> dict[str, Any]:
    notebooks = {path.name: json.loads(path.read_bytes()) for path in sorted(NOTEBOOKS.glob("*.ipynb"))}
    for cell in (cell for notebook in notebooks.values() for cell in notebook["cells"]):
        cell["source"] = "".join(cell["source"])
        if cell["cell_type"] == "code":
            cell |= {"outputs": [], "execution_count": None}
    return notebooks


def _sheets(folder: Path) -> dict[str, Any]:
    found = {}
    for experiment, (rig, readings) in SHEETS.items():
        lines = (DATA / "templates" / f"{experiment}.csv").read_text(encoding="utf-8").splitlines()
        lines[1 : 1 + len(readings)] = [f"{run},{line}" for run, line in enumerate(readings, 1)]
        path = folder / f"{experiment}.csv"
        path.write_text("\n".join([*lines, ""]), encoding="utf-8")
        results = analyse(path, experiment=experiment, **rig).results.select_dtypes("number")
        found[path.name] = {"options": {"experiment": experiment, **rig}, "results": results.to_dict("list")}
    return found


def _networks(folder: Path) -> dict[str, Any]:
    found = {}
    walls: dict[str, list[dict[str, Any]]] = {
        "hazen_williams.inp": [{"c": c} for c in (100, 130, 90, 140, 120)],
        "darcy_weisbach.inp": [{"roughness": e} for e in (45e-6, 0, 1.5e-6, 2.6e-4, 1e-3)],
    }
    for name, wall in walls.items():
        network = hh.Network(viscosity=0.8e-6)
        network.add_fixed_head("menara", 50, position=(0, 0))
        network.add_fixed_head("Río", 46.5)
        network.add_junction("1", 0.02, 10, position=(100.5, -20))
        network.add_junction("J-2", -0.003, -2.5)
        network.add_pipe("1", "menara", "1", 300, 0.2, minor_k=2.5, **wall[0])
        network.add_pipe("a", "1", "J-2", 150, 0.1, **wall[1])
        network.add_pipe("A", "1", "J-2", 180, 0.08, **wall[2])
        network.add_pipe("back", "Río", "J-2", 400, 0.15, **wall[3])
        network.add_pipe("shut", "menara", "J-2", 90, 0.05, closed=True, **wall[4])
        network.to_inp(folder / name, overwrite=True)
        found[name] = {
            "viscosity": network.viscosity,
            "nodes": {key: vars(node) for key, node in network.nodes.items()},
            "pipes": {key: vars(pipe) for key, pipe in network.pipes.items()},
            "flows": network.solve().flows.to_dict(),
        }
    return found


def freeze(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    records = {
        "names": _names(),
        "flags": flags(),
        "answers": {key: float(answer().value) for key, answer in ANSWERS.items()},
        "notebooks": _notebooks(),
        "sheets": _sheets(folder),
        "networks": _networks(folder),
    }
    for name, record in records.items():
        text = json.dumps(record, indent=0 if name == "notebooks" else 1, ensure_ascii=False)
        (folder / f"{name}.json").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    freeze(Path(sys.argv[1]))
