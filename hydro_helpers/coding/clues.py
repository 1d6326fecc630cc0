"""What the text of a wrong answer gives away. A function whose source cannot be found gives nothing."""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable
from typing import Any


class Source:
    def __init__(self, function: Callable[..., Any]) -> None:
        try:
            self.text = textwrap.dedent(inspect.getsource(function))
            self.nodes = list(ast.walk(ast.parse(self.text)))
        except (OSError, TypeError, SyntaxError):
            self.text, self.nodes = "", []

    @property
    def has_caret(self) -> bool:
        """Between whole numbers, `^` raises no error: 10^-8 is -14."""
        return any(isinstance(node, ast.BitXor) for node in self.nodes)

    @property
    def has_ten_e(self) -> bool:
        numbers = (node for node in self.nodes if isinstance(node, ast.Constant))
        return any(re.match("10[eE]", ast.get_source_segment(self.text, node) or "") for node in numbers)

    def unused(self, wanted: list[str]) -> list[str]:
        """The arguments that it never reads, under the `wanted` names. pandas reads one as "@name"."""
        read = {node.id for node in self.nodes if isinstance(node, ast.Name) and type(node.ctx) is ast.Load}
        read.update(re.findall(r"@(\w+)", self.text))
        theirs = next((node.args for node in self.nodes if isinstance(node, ast.arguments)), [])
        return [name for name, argument in zip(wanted, theirs, strict=False) if argument.arg not in read]
