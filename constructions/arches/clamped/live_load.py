"""The live load on an arch's joints, and saying what it is."""

from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.loading import LiveLoading
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.locale import _, ngettext, sentences
from graphic_statics.problems.schema import Units


def live_loading(arch: Arch, keys: LiveLoad) -> LiveLoading:
    from graphic_statics.live_loads.traffic import Traffic

    posts = [arch.c.value(x) for x in arch.xs]
    traffic = Traffic(keys, arch.units, [posts[0], posts[-1]], posts, may_be_empty=True)
    traffic.refuse_too_many_placings(len(posts))
    return LiveLoading.given(arch.c, traffic)


def on_whole_span(arch: Arch, live: LiveLoading) -> list[Number]:
    """The joints' loads, when the uniform load covers everything."""
    c = arch.c
    neighbours = zip([arch.xs[0], *arch.xs[:-1]], [*arch.xs[1:], arch.xs[-1]], strict=True)
    return [
        c.calculate("share * w * (b - a) / 2", share=c.constant(share), w=live.intensity, a=before, b=after)
        for share, (before, after) in zip(live.traffic.shares, neighbours, strict=True)
    ]


def described(live: LiveLoading, units: Units) -> str:
    keys = live.traffic.keys
    if not keys.has_load:
        return _("The live load is nil.")
    parts = []
    if keys.intensity:
        if live.traffic.loads_whole_spans:
            text = _("The uniform live load $w$ = {size} covers the whole span or nothing.")
        else:
            text = _("The uniform live load $w$ = {size} stands wherever it adds.")
        parts.append(text.format(size=Quantity(units.intensity).with_unit(live.intensity)))
    if keys.force:
        text = _("One force $P$ = {size} stands at the worst joint.")
        parts.append(text.format(size=Quantity(units.force).with_unit(live.force)))
    return sentences(*parts, _train(live, units), _share(live.traffic.shares))


def _train(live: LiveLoading, units: Units) -> str | None:
    if live.traffic.is_prussian:
        return _("The Prussian train stands on each stretch that adds, at its worst place.")
    if not live.traffic.groups:
        return None
    (train,) = live.traffic.groups
    text = ngettext(
        "A single axle of {weight} stands at its worst place.",
        "A train of {count} axles, {weight} in all and {length} long, stands at its worst place, "
        "either way round.",
        len(train.loads),
    )
    return text.format(
        count=len(train.loads),
        weight=f"{spell(train.weight)} {units.force}",
        length=f"{spell(train.distances[-1])} {units.length}",
    )


def _share(shares: list[float]) -> str | None:
    least, most = min(shares), max(shares)
    if least < most:
        text = _("Each joint takes its own share of the live load, from {least} to {most}.")
        return text.format(least=spell(least), most=spell(most))
    return None if most == 1 else _("The arch takes {share} times the live load.").format(share=spell(most))
