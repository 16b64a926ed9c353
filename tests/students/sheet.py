"""What a student can read off a printed worksheet and its empty table of points."""

import csv
import json
import re
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from tests.students.plane import Box, Line

SVG = "{http://www.w3.org/2000/svg}"
NUMBER = r"-?\d+(?:\.\d+)?(?:e-?\d+)?"


class Text(NamedTuple):
    words: str
    at: complex


class Dot(NamedTuple):
    name: str | None
    at: complex


def centre(circle: ElementTree.Element) -> complex:
    return complex(float(circle.attrib["cx"]), float(circle.attrib["cy"]))


def named_points(root: ElementTree.Element) -> dict[str, complex]:
    circles = root.iter(f"{SVG}circle")
    return {each.attrib["data-point"]: centre(each) for each in circles if "data-point" in each.attrib}


def straight_pieces(outline: str) -> list[Line]:
    """The straight pieces of a path's `d`; a curved path has none."""
    if re.search("[ACQS]", outline):
        return []
    pieces = []
    for run in outline.split("M")[1:]:
        numbers = [float(number) for number in re.findall(NUMBER, run)]
        corners = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        pieces += [Line(*pair) for pair in pairwise(corners + corners[:1] * ("Z" in run))]
    return pieces


class Sheet:
    """One student's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.svg = (folder / "worksheet.svg").read_text(encoding="utf-8")
        self.root = ElementTree.fromstring(self.svg)
        self.width, self.height = (float(size) for size in self.root.attrib["viewBox"].split()[2:])
        self.points = named_points(self.root)
        self.circles = [centre(circle) for circle in self.root.iter(f"{SVG}circle")]
        self.texts = [
            Text("".join(text.itertext()), complex(float(text.get("x", 0)), float(text.get("y", 0))))
            for text in self.root.iter(f"{SVG}text")
        ]
        self.problem = json.loads((folder / "problem.json").read_text(encoding="utf-8"))
        with (folder / "points.csv").open(encoding="utf-8-sig", newline="") as file:
            self.rows = list(csv.DictReader(file))
        self.labels = {row["name"]: row.get("label") or row["name"] for row in self.rows}

    def asked(self, pattern: str = ".*") -> list[str]:
        """The names in the table of points that match, in the table's order."""
        return [name for name in self.labels if re.fullmatch(pattern, name)]

    def name_of(self, label: str) -> str | None:
        return next((name for name, printed in self.labels.items() if printed == label), None)

    def labelled(self, pattern: str) -> list[str]:
        return [name for name, label in self.labels.items() if re.fullmatch(pattern, label)]

    def given(self, name: str) -> Dot:
        return Dot(name, self.points[name])

    def lettered(self, label: str) -> Dot:
        """The printed point beside which a letter stands."""
        letter = next(text.at for text in self.texts if text.words == label and self.field.holds(text.at))
        at = min(self.circles, key=lambda at: abs(at - letter))
        return Dot(next((name for name, point in self.points.items() if point == at), None), at)

    def ring_under(self, support: complex) -> Dot:
        """The printed start on a support's vertical, below the support itself."""
        rings = [at for at in self.circles if abs(at.real - support.real) < 0.05]
        at = min((at for at in rings if at.imag > support.imag + 8), key=lambda at: at.imag)
        return Dot(next((name for name, point in self.points.items() if point == at), None), at)

    def lines(self, style: str) -> list[Line]:
        groups = [group for group in self.root.iter(f"{SVG}g") if group.get("class") == style]
        paths = [path for group in groups for path in group.iter(f"{SVG}path")]
        return [piece for path in paths for piece in straight_pieces(path.attrib["d"])]

    def scales(self, quantity: str, near: complex = 0j) -> list[float]:
        """The mm for one unit in each printed scale of a quantity, the nearest to a point first."""
        texts = sorted(self.texts, key=lambda text: abs(text.at - near))
        found = [re.search(rf"{quantity} 1 cm = ({NUMBER})", text.words) for text in texts]
        return [10 / float(match[1]) for match in found if match]

    @cached_property
    def length_scale(self) -> float:
        """The mm for one of the problem's units of length."""
        ratios = [re.search(rf"lengths 1 : ({NUMBER})", text.words) for text in self.texts]
        unit = {"m": 1000, "cm": 10, "mm": 1}[self.problem.get("units", {}).get("length", "m")]
        return unit / float(next(filter(None, ratios))[1])

    @cached_property
    def field(self) -> Box:
        """The part of the frame that is left for drawing, beside the panel and above the footer."""
        rules = [rule for rule in self.lines("frame") if rule.length > self.height / 2]
        xs = sorted({rule.start.real for rule in rules if rule.start.real == rule.end.real})
        across = [rule for rule in rules if rule.start.imag == rule.end.imag]
        ys = sorted({rule.start.imag for rule in across if min(rule.start.real, rule.end.real) <= xs[0]})
        left, right = max(pairwise(xs), key=lambda pair: pair[1] - pair[0])
        top, bottom = max(pairwise(ys), key=lambda pair: pair[1] - pair[0])
        return Box(left + 1, top + 1, right - 1, bottom - 1)
