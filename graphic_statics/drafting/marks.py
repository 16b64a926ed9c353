"""What is drawn of the steps. A mark says what a thing is; the plate decides how that looks."""

from enum import StrEnum, auto

from msgspec import Struct


class Role(StrEnum):
    STRUCTURE = auto()
    AXIS = auto()
    LOAD = auto()
    ACTION = auto()  # the line of action of a load
    CALCULATED = auto()  # laid off from a calculation
    FUNICULAR = auto()
    DIAGRAM = auto()
    RAY = auto()  # rays, the sides parallel to them, projecting lines
    TRIAL = auto()
    RESULT = auto()
    TRANSFER = auto()  # carries a result from one figure to another
    TRIAL_TRANSFER = auto()
    CHECK = auto()
    PROJECTION = auto()
    GUIDE = auto()  # a fixed line of the construction
    CENTRE_LINE = auto()
    RESULT_GUIDE = auto()
    CHECK_GUIDE = auto()
    TENSION = auto()
    COMPRESSION = auto()
    SLENDER_COMPRESSION = auto()  # where many lines lie close
    IDLE = auto()  # a bar without force


class Shape(StrEnum):
    """Each comment gives the mark's points, and after a semicolon its numbers."""

    POINT = auto()  # the point
    LINE = auto()  # its corners
    RAY = auto()  # the pole, a corner of the force polygon
    CURVE = auto()  # Bézier control points, evenly spaced in x
    AREA = auto()  # two points of the base line, then as CURVE
    OVAL = auto()  # its centre, and the ends of two conjugate radii
    REGION = auto()  # its corners; it is tinted, without an outline
    HOLE = auto()  # as REGION, within one
    CHART = auto()  # its lower left and upper right corner. The label is "abscissa|ordinate"
    VERTICAL = auto()  # a point; it runs through the figure
    TIE = auto()  # a point; a vertical from there down through all figures that share the abscissae
    ENDLESS = auto()  # two points of a line that runs through the figure
    STUB = auto()  # its start, and any other point of the line that it runs away from
    ARROW = auto()  # tail, head
    VALUE = auto()  # where it is lettered, and the point that it is measured from
    REMARK = auto()  # as VALUE, for the name of a space: centred on its point, unless the second is another
    MEASURE = auto()  # the ends of a length, dimensioned where it stands
    DIMENSION = auto()  # two points, whose run is dimensioned under the figure
    SPAN = auto()  # as DIMENSION, in a chain below those
    PUSH = auto()  # where a force acts, with its head there; Fx, Fy
    PULL = auto()  # where a force acts, with its tail there; Fx, Fy
    REACTION = auto()  # the support; the upward force
    SPREAD = auto()  # the ends of a distributed load; the downward intensity at each
    COUPLE = auto()  # where it acts; the counter-clockwise moment
    PIN = auto()  # this and the rest: the point. A second gives the side away from the ground
    ROLLER = auto()
    CLAMP = auto()
    SPRING = auto()
    COIL = auto()
    HINGE = auto()


BAR_FORCES = (Role.TENSION, Role.COMPRESSION, Role.SLENDER_COMPRESSION, Role.IDLE)
STRAIGHT = (Shape.LINE, Shape.RAY)


class Mark(Struct, gc=False, omit_defaults=True):
    shape: Shape
    role: Role
    stage: int
    points: tuple[int, ...]
    label: str = ""
    numbers: tuple[int, ...] = ()
    name: str = ""
    optional: bool = False  # its label is left out where it would crowd the figure
    # The stretch of structure that it belongs to, for a figure that does not share the abscissae.
    reach: tuple[float, float] | None = None
    phrase: str = ""  # what a sentence calls it, such as "ray 2"
