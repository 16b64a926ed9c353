"""Measuring a plate's SVG, as someone with a ruler would."""

import json
import math
import re
from xml.etree import ElementTree

from graphic_statics import solve
from tests.plate_checks import assert_lettering_is_clear

SVG = "{http://www.w3.org/2000/svg}"


def named_points(svg):
    circles = [each for each in ElementTree.fromstring(svg).iter(f"{SVG}circle") if each.get("data-point")]
    points = {each.get("data-point"): (float(each.get("cx")), float(each.get("cy"))) for each in circles}
    assert len(points) == len(circles), "a name stands twice"
    return points


def texts(svg):
    elements = ElementTree.fromstring(svg).iter(f"{SVG}text")
    return ["".join(each.itertext()).replace("\N{NO-BREAK SPACE}", " ") for each in elements]


def look_up(results, name):
    """The result that a reading is named after, or None."""
    if not re.fullmatch(r"[\w.\[\]]+", name):
        return None
    for part in re.findall(r"\w+", name):
        if isinstance(results, dict) and part not in results:
            return None
        results = results[part] if isinstance(results, dict) else results[int(part)]
    return results


def assert_readings_measure_true(problem, folder):
    """Draw a problem, check its lettering, and give its readings' names, each checked in the SVG."""
    solution = solve(problem)
    solution.save(folder)
    for plate in solution.plates:
        assert_lettering_is_clear(plate)
    document = json.loads((folder / "results.json").read_text(encoding="utf-8"))
    points = {p["file"]: named_points((folder / p["file"]).read_bytes()) for p in document["plates"]}
    for reading in document["readings"]:
        length = math.dist(*(points[reading["plate"]][reading[end]] for end in ("from", "to")))
        assert abs(length - abs(reading["value"]) / reading["per_mm"]) < 1e-4, reading
        result = look_up(document["results"], reading["name"])
        assert result is None or math.isclose(result, reading["value"], rel_tol=1e-7), reading
    return {reading["name"] for reading in document["readings"]}
