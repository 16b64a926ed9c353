"""What a recipe of your own is written with."""

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Table
from graphic_statics.problems.schema import Problem
from graphic_statics.recipes import Recipe

__all__ = [
    "Construction",
    "Figure",
    "Problem",
    "Quantity",
    "Reading",
    "Recipe",
    "Role",
    "Row",
    "Scale",
    "Shape",
    "Sheet",
    "Table",
]
