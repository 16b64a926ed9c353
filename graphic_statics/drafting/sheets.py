"""Figures, and the sheets that they are gathered on with their tables and notes."""

from msgspec import Struct

from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Mark, Role
from graphic_statics.drafting.terms import Term


class Scale(Struct, frozen=True):
    """A kind of quantity that is drawn to a scale, which the plate chooses."""

    name: str
    noun: str = ""  # as in "forces: 1 cm = 20 kN"; without one, the scale is of no interest
    unit: str = ""
    factor: float = 1.0  # from the problem's units to `unit`


class PoleDistance(Struct, frozen=True):
    """Says that a figure is a funicular whose ordinates, times a pole distance, are a quantity."""

    step: int
    gives: Scale
    polygons: str = "force"  # the scale of the figures with its rays
    adjustable: bool = True  # the plate may choose another, to suit the room it has


class Figure(Struct):
    name: str
    title: str
    x: Scale
    y: Scale
    share: float = 1.0  # of the sheet's height, against the other figures
    size: float = 0.0  # of the values that it shows, so that mere rounding is not magnified
    positive_down: bool = False
    pole: PoleDistance | None = None
    is_rigid_body: bool = False  # so its points must not look like hinges
    marks: list[Mark] = []
    remote: list[int] = []  # points that may lie too far away to be shown
    terms: dict[int, Term] = {}  # for points that the plate does not letter
    lengths_from: list[str] = []  # the figures from which lengths are carried into it with the dividers


class Reading(Struct):
    """A value that is the distance between two named points of a figure, times a scale."""

    name: str
    figure: str
    start: str
    end: str
    value: int
    times: int | None = None  # a further factor, such as the pole distance
    size: float = 0.0
    term: Term | None = None
    unit: str = ""
    factor: float = 1.0  # from the problem's units to `unit`


class Row(Struct):
    cells: list[str]
    at: float | None = None  # its abscissa, so that it goes on the right plate of a long structure


class Table(Struct):
    title: str
    heads: list[str]
    rows: list[Row]
    calculated: bool = False  # follows from the steps that its cells quote
    has_boxes: bool = False  # each row is a name and a unit, with a box between them to write in


class Sheet(Struct, kw_only=True):
    """What belongs on one plate, or on a run of plates if the structure is long."""

    name: str
    title: str
    source: str  # the method, and whose it is
    redraws: list[str] = []  # the book figures, such as "Ostenfeld 2"
    stacked: list[str]  # the figures that share abscissae, from the top down
    spare: list[str] = []  # those of them that another sheet also has, so a small one can do without
    beside: list[str] = []  # force polygons and other small figures
    breaks: list[float] = []  # abscissae where it may go on to the next plate, with both ends
    tables: list[Table] = []
    checks: list[Check] = []
    remarks: list[str] = []
    notes: list[str] = []  # warnings
    key: dict[Role, str] = {}
    signs: str = ""
    task: str = ""  # of a worksheet
    calculations: list[int] = []  # follows from the steps: the stages that it needs, which draw nothing
