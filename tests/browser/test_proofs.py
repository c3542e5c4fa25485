"""A proof in the offline player."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from pnc import Market
from pnc.playing import Pricer
from pnc.proofs import proof_scene
from pnc.scenario import Scenario
from pnc.views.player import player_html
from tests.browser.driving import press
from tests.browser.scenes import narration
from tests.browser.test_accessibility import assert_accessible

FIRMS = [
    "Northern Rail",
    "Acme Holdings",
    "Brightwater",
    "Castle & Sons",
    "Delta",
    "王芳",
    "<b>&$_%",
]
LINKS = [
    (0, 1, 3),
    (0, 2, 2),
    (1, 2, "1/2"),
    (0, 3, 1),
    (3, 4, 2),
    (4, 5, "2/3"),
    (5, 6, 4),
    (2, 6, 1),
]
SEVEN = Scenario(
    Market.from_links([(FIRMS[a], FIRMS[b], w) for a, b, w in LINKS], {FIRMS[0]: 2, "Delta": "1/2"})
)
FRAME = """() => { const { frame } = document.querySelector(".pnc-graph").view;
  return [frame.coins.length, frame.unlabelled] }"""
COIN_SIZE = "document.querySelector('.pnc-graph').view.frame.coins[0].size"


def opened(visit, tmp_path, scenario, **options):
    path = tmp_path / "proof.html"
    path.write_bytes(player_html(scenario, Pricer(1).compare(scenario)))
    page = visit(path.as_uri(), offline=True, **options)
    for cue in proof_scene(scenario, Pricer(1)).cues:
        expect(narration(page)).to_have_text(cue.says)
        press(page, "PageDown")
    return page


@pytest.mark.parametrize("size", [(1024, 768), (360, 640)])
def test_every_coin_and_name_has_room(visit, tmp_path, size):
    page = opened(visit, tmp_path, replace(SEVEN, proof="greedy-floor"), size=size)
    assert page.evaluate(FRAME) == [18, 0]
    assert page.evaluate(COIN_SIZE) >= (16 if size[0] > 500 else 11)
    row = page.locator(".pnc-board [aria-current=true]").bounding_box()
    assert row["y"] + row["height"] <= page.locator(".pnc-steps").bounding_box()["y"] + 1
    assert_accessible(page)
    page.get_by_label("Strategy").select_option(label="Greedy")
    assert page.evaluate(FRAME)[0] == 0


def test_a_click_may_play_another_price(visit, tmp_path):
    page = opened(visit, tmp_path, replace(SEVEN, proof="single-price"))
    press(page, "Home")
    press(page, "PageDown")
    expect(page.locator(".pnc-revenue b")).to_have_text("8")  # Northern Rail alone
