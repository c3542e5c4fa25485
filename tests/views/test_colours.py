"""The colour of buying is one colour everywhere, and no strategy's is like it."""

import math
import re

import pnc
from pnc.networks import example
from pnc.views import styles
from pnc.views.assets import ASSETS


def lab(colour):
    """CIELAB, in which a distance of 2 is just noticeable."""
    shares = [channel / 255 for channel in bytes.fromhex(colour[1:])]
    linear = [((c + 0.055) / 1.055) ** 2.4 if c > 0.04045 else c / 12.92 for c in shares]
    rows = ((0.4339, 0.3762, 0.1899), (0.2126, 0.7152, 0.0722), (0.0177, 0.1095, 0.8728))
    x, y, z = (sum(a * b for a, b in zip(row, linear, strict=True)) ** (1 / 3) for row in rows)
    return 116 * y - 16, 500 * (x - y), 200 * (y - z)


def test_no_strategy_is_near_the_colour_of_buying_nor_are_the_next_twelve(monkeypatch):
    monkeypatch.setattr(styles, "_COLOURS", dict(styles._COLOURS))
    for later in range(12):
        styles._COLOURS[f"later {later}"] = styles._unused_colour()
    buying = lab(styles.BUYING)
    for name in styles._COLOURS:
        own = lab(styles.colour(name))
        assert math.dist(own, buying) > 30, name
        assert buying[0] - own[0] > 15, name  # lightness, which the colour-blind see too


def test_the_stage_and_pyvis_use_the_figures_colour():
    sheet = (ASSETS / "common" / "common.css").read_text(encoding="utf-8").upper()
    assert re.findall(r"--PNC-BUYING: (#\w+)", sheet) == [styles.BUYING]
    assert re.findall(r"--PNC-BUYING-LINE: (#\w+)", sheet) == [styles.BUYING_LINE, styles.BUYING]
    for strategy in ("greedy", "single"):
        nodes = pnc.to_pyvis(pnc.solve(example("karate").market, strategy), 1).nodes
        lit = {node["color"]["background"] for node in nodes if node["state"] == "buying"}
        assert lit == {styles.BUYING}


def test_pyvis_shows_a_round_at_price_0_as_free():
    run = pnc.solve(example("karate").market, "greedy").run
    nodes = pnc.to_pyvis(run, len(run.rounds)).nodes
    assert {node["state"] for node in nodes} == {"owner"}
    assert [node["amount"] for node in nodes if node["label"].endswith(": free")] == ["0"] * 18
