"""What a teacher can set from a plate."""

from enum import StrEnum, auto

from msgspec import Struct

from graphic_statics.drafting.terms import Term


class Freedom(StrEnum):
    """What a student may do otherwise than the plate does, and still be right."""

    POLE = auto()
    START = auto()  # where a force polygon or a funicular begins
    ORDER = auto()  # of the forces, as long as the funicular follows it
    SENSE = auto()  # weights may be hung the other way up
    TRIAL = auto()  # a trial line or point


class WorkedOut(Struct):
    """A result that the student calculates from what they have measured."""

    key: str
    term: Term
    value: int
    unit: str


class Exercise(Struct, kw_only=True):
    name: str  # its key, for `worksheet.plate`
    plate: str
    task: str
    given: list[int]  # the stages that are printed, with all that belongs to no stage
    draw: list[int]  # the stages that are left to the student
    find: list[str]  # the keys of the readings to measure
    free: list[Freedom]
    work_out: list[WorkedOut] = []
