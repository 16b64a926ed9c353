"""Refusing an SVG file past a limit before anything is expanded, since copies of copies can be huge."""

from xml.parsers import expat

from graphic_statics.checking.reading.shapes import DEEPEST, refuse_too_deep, refuse_too_many
from graphic_statics.problems.errors import ProblemError


def refuse_past_the_limits(content: bytes) -> None:
    own, copies, stack = dict[str, int](), dict[str, list[str]](), [""]

    def start(tag: str, attributes: dict[str, str]) -> None:
        stack.append(attributes.get("id", ""))
        refuse_too_deep(len(stack))
        for name in set(stack):
            own[name] = own.get(name, 0) + 1
            if tag.endswith("use"):
                link = attributes.get("href") or attributes.get("xlink:href", "")
                copies.setdefault(name, []).append(link[1:])
        refuse_too_many(own[""])

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: stack.pop()
    parser.EntityDeclHandler = _refuse_entity
    parser.Parse(content, True)
    _count_copies(own, copies)


def _refuse_entity(name: str, is_parameter: int, value: str | None, *rest: object) -> None:
    if value is None or "&" in value or len(value) > 200:
        cause = f"declares the XML entity {name[:20]}, which is not plain short text; save it as plain SVG"
        raise ProblemError("", cause)


def _count_copies(own: dict[str, int], copies: dict[str, list[str]]) -> None:
    totals = dict(own)
    for _ in range(DEEPEST):
        before = totals
        totals = {
            name: count + sum(before.get(each, 0) for each in copies.get(name, ()) if each)
            for name, count in own.items()
        }
        refuse_too_many(max(totals.values()))
        if totals == before:
            return
    refuse_too_deep(DEEPEST + 1)
