"""Drawing the sheets that the problem asks for."""

from constructions.arches.sizing.design import Design
from constructions.arches.sizing.sheets.arch import ArchSheet
from constructions.arches.sizing.sheets.charts import SpanCharts


def draw_sheets(design: Design) -> None:
    charts = SpanCharts(design)
    makers = {
        "design": ArchSheet(design).design_sheet,
        "region": charts.region_sheet,
        "spans": charts.spans_sheet,
        "costs": charts.costs_sheet,
        "cost regions": charts.cost_regions_sheet,
    }
    wanted = design.problem.plates
    design.c.sheets += [makers[name]() for name in (makers if wanted == "all" else dict.fromkeys(wanted))]
