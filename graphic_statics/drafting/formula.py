"""The arithmetic of calculated steps.

A formula is text, so that a record stays plain data. It may hold names, numbers, + - * / **,
single comparisons (worth 1 or 0), and the functions abs, max, clamp and angle(x, y), in degrees.
"""

import ast
import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

from msgspec import Struct

from graphic_statics.geometry.projective import Scalar

Evaluator: TypeAlias = Callable[[Sequence[Any], Mapping[str, int]], Scalar]

_LONGEST = 600
_SYNTAX = (
    *(ast.Expression, ast.Name, ast.Load, ast.Constant, ast.Call, ast.BinOp, ast.UnaryOp, ast.Compare),
    *(ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq),
)


class Formula(Struct, frozen=True):
    """Arithmetic that a plate owns up to, with the way that the plate writes it."""

    arithmetic: str  # as in "l / (2 * EI)"
    written: str  # as in "$w$ = $l$/2$EI$"


def _larger(first: Scalar, second: Scalar) -> Scalar:
    return first * (first >= second) + second * (first < second)


def _clamp(value: Scalar, low: Scalar, high: Scalar) -> Scalar:
    return -_larger(-_larger(value, low), -high)


def _angle(x: Scalar, y: Scalar) -> Scalar:
    if isinstance(x, float) and isinstance(y, float):
        return math.degrees(math.atan2(y, x))
    import numpy

    return numpy.degrees(numpy.arctan2(y, x))


_FUNCTIONS = {"abs": abs, "angle": _angle, "max": _larger, "clamp": _clamp}


@lru_cache(maxsize=1024)
def evaluator(formula: str) -> Evaluator:
    """Compile a formula to a function of all the steps' values and the step that each name means."""
    if len(formula) > _LONGEST:
        raise ValueError(f"a formula may have at most {_LONGEST} characters")
    try:
        tree = ast.parse(formula, mode="eval")
    except SyntaxError:
        raise ValueError(f"not a formula: {formula!r}") from None
    names = set()
    for node in ast.walk(tree):
        if not _is_arithmetic(node):
            raise ValueError(f"not plain arithmetic: {formula!r}")
        if isinstance(node, ast.Name) and node.id not in _FUNCTIONS:
            names.add(node.id)
        elif isinstance(node, ast.Constant) and isinstance(node.value, int):
            node.value = float(node.value)  # powers of integers could grow without bound
    fetches = "".join(f"    {name} = _values[_inputs[{name!r}]]\n" for name in sorted(names))
    scope: dict[str, Any] = {"__builtins__": {}, **_FUNCTIONS}
    exec(f"def _evaluate(_values, _inputs):\n{fetches}    return {ast.unparse(tree)}", scope)
    function: Evaluator = scope["_evaluate"]
    return function


@lru_cache(maxsize=1024)
def needs_calculating(formula: str) -> bool:
    """Whether it is more than adding, halving and comparing with dividers, or reading a protractor."""
    return _degree(ast.parse(formula, mode="eval").body) > 1


def _degree(node: ast.AST) -> int:
    if isinstance(node, ast.Name):
        return 1
    if isinstance(node, ast.UnaryOp):
        return _degree(node.operand)
    if isinstance(node, ast.Call):
        return max(map(_degree, node.args), default=0)
    if not isinstance(node, ast.BinOp):
        return 0
    left, right = _degree(node.left), _degree(node.right)
    if isinstance(node.op, ast.Add | ast.Sub):
        return max(left, right)
    if isinstance(node.op, ast.Mult):
        return left + right
    return left + 2 * right if isinstance(node.op, ast.Div) else 2 * (left + right)


def typeset(formula: str) -> str:
    """In a plate's markup, for arithmetic that its recipe has not written out."""
    text = re.sub(r"\b[A-Za-z]\w*\b(?!\()", lambda name: f"${name[0].replace('_', '')}$", formula)
    for sign, printed in ((r"\s*\*\*\s*", "^"), (r"\s*\*\s*", "·"), (r"\s*/\s*", "/"), ("-", "−")):
        text = re.sub(sign, printed, text)
    return text


def _is_arithmetic(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Name) and node.func.id in _FUNCTIONS
    if isinstance(node, ast.Name):
        return not node.id.startswith("_")
    if isinstance(node, ast.Constant):
        return type(node.value) in (int, float)
    if isinstance(node, ast.Compare):
        return len(node.ops) == 1
    return isinstance(node, _SYNTAX)
