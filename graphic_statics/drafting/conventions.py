"""What schools draw differently. No result depends on it."""

from msgspec import Struct


class Conventions(Struct, frozen=True):
    numbers_bars: bool = False  # in place of Bow's letters for the spaces
    moments_on_tension_side: bool = True
