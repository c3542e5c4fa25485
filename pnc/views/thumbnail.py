"""A small picture of a network, without names or values."""

import base64

from pnc.scenario import Scenario
from pnc.views.charts import GREY


def thumbnail(scenario: Scenario, colour: str) -> str:
    """An SVG image as a data URI."""
    places = scenario.placed().positions or ()
    xs, ys = zip(*places, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    radius = max(height, width / 2, 100) / 18
    links = "".join(f"M{xs[a]} {ys[a]}L{xs[b]} {ys[b]}" for a, b in scenario.market.ends.tolist())
    nodes = "".join(f'<circle cx="{x}" cy="{y}" r="{radius:.0f}"/>' for x, y in places)
    box = (min(xs) - radius, min(ys) - radius, width + 2 * radius, height + 2 * radius)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{" ".join(map(str, box))}">'
        f'<path d="{links}" stroke="{GREY}" stroke-width="{radius / 6:.1f}"/>'
        f'<g fill="{colour}">{nodes}</g></svg>'
    )
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
