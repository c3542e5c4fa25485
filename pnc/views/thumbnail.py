"""A small picture of a network, without values."""

import base64
from html import escape

from pnc.scenario import Scenario
from pnc.views.charts import GREY

LABEL_LETTERS = 10


def thumbnail(scenario: Scenario, colour: str, is_labelled: bool = False) -> str:
    """An SVG image as a data URI."""
    places = scenario.placed().positions or ()
    xs, ys = zip(*places, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    radius = max(height, width / 2, 100) / 18
    links = "".join(f"M{xs[a]} {ys[a]}L{xs[b]} {ys[b]}" for a, b in scenario.market.ends.tolist())
    nodes = "".join(f'<circle cx="{x}" cy="{y}" r="{radius:.0f}"/>' for x, y in places)
    box = (min(xs) - radius, min(ys) - radius, width + 2 * radius, height + 2 * radius)
    labels = ""
    if is_labelled:
        labels = _labels(scenario, radius)
        box = (box[0] - 3 * radius, box[1], box[2] + 6 * radius, box[3] + 2.5 * radius)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{" ".join(map(str, box))}">'
        f'<path d="{links}" stroke="{GREY}" stroke-width="{radius / 6:.1f}"/>'
        f'<g fill="{colour}">{nodes}{labels}</g></svg>'
    )
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _labels(scenario: Scenario, radius: float) -> str:
    """Each name, under its circle."""
    texts = ""
    for name, (x, y) in zip(scenario.market.names, scenario.placed().positions or (), strict=True):
        shown = "".join(filter(str.isprintable, name))  # XML refuses control characters
        shown = shown if len(shown) <= LABEL_LETTERS else f"{shown[: LABEL_LETTERS - 1]}…"
        texts += f'<text x="{x}" y="{y + 2.8 * radius:.0f}">{escape(shown)}</text>'
    font = f'font-family="sans-serif" font-size="{1.7 * radius:.0f}"'
    return f'<g {font} text-anchor="middle">{texts}</g>'
