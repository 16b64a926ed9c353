"""What a recipe of your own is written with."""

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.primitives import checks
from graphic_statics.problems.schema import Problem
from graphic_statics.recipes import Recipe

__all__ = [
    "Construction",
    "Figure",
    "Formula",
    "Freedom",
    "Problem",
    "Quantity",
    "Reading",
    "Recipe",
    "Role",
    "Row",
    "Scale",
    "Shape",
    "Sheet",
    "Stage",
    "Table",
    "Term",
    "checks",
]
