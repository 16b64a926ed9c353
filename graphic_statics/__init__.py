"""The constructions of graphic statics, drawn step by step as true-to-scale plates."""

from graphic_statics.drafting.record import Record
from graphic_statics.problems.errors import ProblemError
from graphic_statics.solution import Plate, Solution, solve

__all__ = ["Plate", "ProblemError", "Record", "Solution", "solve"]
