"""The bars' elastic weights, and their second and product moments (chapter I, §2b; Abb. 7 and 8)."""

from msgspec import Struct

from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.elastic_weights import as_element
from graphic_statics.primitives.mass_moments import MassMoments

_ADDED = "ΣΔ$x$²/$sA$, ΣΔ$y$²/$sA$, −ΣΔ$x$·Δ$y$/$sA$"
_ADDED_WITH_SHEAR = "Σ(Δ$x$² + $κ$Δ$y$²)/$sA$, Σ(Δ$y$² + $κ$Δ$x$²)/$sA$, Σ($κ$ − 1)Δ$x$·Δ$y$/$sA$"


class SecondMoments(Struct):
    about_x: Number  # J_x, of y²
    about_y: Number  # J_y, of x²
    product: Number  # Z


def elastic_weights_of(arch: Arch) -> MassMoments:
    """Each bar's s/I, at its middle. Their moments are about the hinge, or else about their centroid."""
    c = arch.c
    half = c.constant(0.5)
    elements = [as_element(c, bar, half) for bar in arch.bars]
    hinge = arch.joints[arch.cut] if arch.form.is_hinged else None
    return MassMoments(c, (elements, elements), arch.joints, hinge)


def read_second_moments(weights: MassMoments) -> SecondMoments:
    """A first funicular gives the weights times one lever, and a funicular of those the second."""
    about_y = weights.second(0, 0).value
    product = weights.second(0, 1).value
    return SecondMoments(weights.second(1, 1).value, about_y, product)


def with_axial_strain(arch: Arch, drawn: SecondMoments) -> SecondMoments:
    """With what axial and shear strain add (eq. 3)."""
    c = arch.c
    written = _ADDED_WITH_SHEAR if arch.problem.shear_ratio else _ADDED
    along_x, along_y, across = (c.total([bar.give[n] for bar in arch.bars if bar.give]) for n in range(3))
    return SecondMoments(
        c.calculate(Formula("J + more", written), J=drawn.about_x, more=along_x),
        c.calculate(Formula("J + more", written), J=drawn.about_y, more=along_y),
        c.calculate(Formula("Z - more", written), Z=drawn.product, more=across),
    )
