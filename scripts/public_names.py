"""The names that this checkout offers to other people's programs, with their arguments.

They are each `__all__`, the physics modules' public names, the API page, and whatever the notebooks and the
manuals import or call. Everything else in the package is its own business, and may change.
"""

import ast
import importlib
import inspect
import json
import pkgutil
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import hydro_helpers as hh

PACKAGE = Path(hh.__file__).parent
ROOT = PACKAGE.parent
CODE_BLOCK = re.compile(r"```(?:python|\{code-cell\}.*)\n(?::.*\n)*((?:.*\n)*?) *```")
Name = tuple[str, str]  # a module's path, and a name in it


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


def _exported() -> Iterator[Name]:
    inner = [module.name for module in pkgutil.walk_packages(hh.__path__, "hydro_helpers.")]
    for path in ["hydro_helpers", *(path for path in inner if "._" not in path)]:
        yield from ((path, name) for name in getattr(importlib.import_module(path), "__all__", []))


def _physics() -> Iterator[Name]:
    """The public functions, classes and constants that the modules at the top of the package define."""
    for file in sorted(PACKAGE.glob("[a-z]*.py")):
        for node in ast.parse(file.read_bytes()).body:
            match node:
                case (
                    ast.FunctionDef(name=name)
                    | ast.ClassDef(name=name)
                    | ast.Assign(targets=[ast.Name(id=name)])
                    | ast.AnnAssign(target=ast.Name(id=name))
                ) if not name.startswith("_"):
                    yield f"hydro_helpers.{file.stem}", name


def _api_page() -> Iterator[Name]:
    page = (ROOT / "book/api.md").read_text(encoding="utf-8")
    yield from re.findall(r"\.\. auto(?:function|class|exception):: ([\w.]+)\.(\w+)", page)


def _programs() -> Iterator[str]:
    """The code of each notebook, and of each page of the manuals."""
    for path in sorted(ROOT.glob("notebooks/*.ipynb")):
        cells = json.loads(path.read_bytes())["cells"]
        yield "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    for path in sorted([ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("book/*.md")]):
        blocks = CODE_BLOCK.findall(path.read_text(encoding="utf-8"))
        yield "\n".join(textwrap.dedent(block) for block in blocks)


def _used_by(program: str) -> Iterator[Name]:
    """What a program imports from the package, and the attributes that it takes of the package's modules."""
    nodes = list(ast.walk(ast.parse(program)))
    modules = {"hh": ("hydro_helpers", "")}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and str(node.module).startswith("hydro_helpers"):
            for alias in node.names:
                thing = pkgutil.resolve_name(f"{node.module}.{alias.name}")
                yield str(node.module), alias.name
                if inspect.ismodule(thing):
                    modules[alias.asname or alias.name] = (str(node.module), f"{alias.name}.")
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in modules:
            path, prefix = modules[node.value.id]
            yield path, prefix + node.attr


def public_names() -> dict[str, dict[str, str | None]]:
    """By module, each public name, with its arguments if it can be called. A class brings its members."""
    used = (name for program in _programs() for name in _used_by(program))
    found: dict[str, dict[str, str | None]] = {}
    for path, name in sorted({*_exported(), *_physics(), *_api_page(), *used}):
        thing = pkgutil.resolve_name(f"{path}:{name}")
        things = {name: thing}
        if inspect.isclass(thing):
            things |= {f"{name}.{part}": getattr(thing, part) for part in vars(thing) if part[0] != "_"}
        for key, each in things.items():
            found.setdefault(path, {})[key] = ", ".join(arguments(each)) if callable(each) else None
    return found
