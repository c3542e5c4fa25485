"""Compare's way onward, and what the offline player and a saved picture must share with Play."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
from PIL import Image
from playwright.sync_api import expect

from pnc.formats import link
from pnc.networks import example
from pnc.playing import Pricer
from pnc.views.player import player_html
from pnc.views.styles import colour
from tests.browser.driving import downloading, from_more, settle

SIX = example("clique-and-triangle").placed()
WON = replace(SIX, strategy="seller", prices=(Fraction(3), Fraction(1)))
PHONE = {"width": 360, "height": 640}
WORDS_PAINTED = """() => {
  const fill = CanvasRenderingContext2D.prototype.fillText;
  window.painted = [];
  CanvasRenderingContext2D.prototype.fillText = function (word, ...rest) {
    if (!this.canvas.isConnected) painted.push(word);
    fill.call(this, word, ...rest);
  };
  document.querySelector(".pnc-verdict").insertAdjacentHTML(
    "beforeend", "<span class=pnc-unseen>unseen</span>");
}"""


def player(visit, tmp_path, scenario):
    (path := tmp_path / "player.html").write_bytes(
        player_html(scenario, Pricer(5).compare(scenario))
    )
    return visit(path.as_uri(), offline=True)


def test_on_a_phone_the_way_on_is_in_view_and_the_connections_note_covers_nothing(visit):
    page = visit(f"/compare?s={link.encode(WON)}")
    page.set_viewport_size(PHONE)
    for name in ("Build your own network", "Start the first lesson", "Explain why"):
        expect(page.get_by_role("link", name=name)).to_be_in_viewport(ratio=1)

    expect(page.locator(".pnc-charted").first.get_by_role("img")).to_have_accessible_name(
        "Chart: Revenue after each round"
    )

    page.route("**/pnc-request", lambda route: route.abort())
    page.get_by_text("Show every strategy").click()
    note = page.locator(".pnc-offline").bounding_box()
    main = page.get_by_test_id("stMain").bounding_box()
    assert note["y"] + note["height"] <= main["y"]
    page.unroute("**/pnc-request")
    settle(page)

    page.get_by_role("link", name="Start the first lesson").click()
    expect(page.locator(".pnc-presenter")).to_be_visible()
    assert "lesson=model&scene=1" in page.url


def test_the_offline_player_never_sets_a_strategy_beside_itself(visit, tmp_path):
    page = player(visit, tmp_path, replace(SIX, versus="optimal"))
    playing, versus = page.locator(".pnc-player select").all()
    expect(versus.locator("option:disabled")).to_have_text(["Greedy"])
    playing.select_option(label="Optimal")
    expect(page.locator(".pnc-pane")).to_have_count(1)
    expect(versus.locator("option:disabled")).to_have_text(["Optimal"])


def test_a_finished_games_picture_has_its_review_and_nothing_unseen(visit, tmp_path):
    page = player(visit, tmp_path, WON)
    page.evaluate(WORDS_PAINTED)
    with downloading(page) as files:
        from_more(page, "Save picture")
    painted = page.evaluate("painted")
    verdict = page.locator(".pnc-verdict").evaluate("each => each.firstChild.data")
    assert set(verdict.split()) <= set(painted) and "unseen" not in painted
    pixels = np.asarray(Image.open(files[0]).convert("RGB"))
    assert (pixels == tuple(bytes.fromhex(colour("single")[1:]))).all(axis=2).any()  # its bar
