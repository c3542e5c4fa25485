"""A story's words on the stage, in a file of its own."""

from playwright.sync_api import expect

from pnc.playing import Pricer
from pnc.strategies import LEADING
from pnc.views.player import player_html
from tests.browser.scenes import button, narration
from tests.stories import MARKUP, told


def test_the_sellers_game_shows_markup_as_text(visit, tmp_path):
    scenario, path = told(MARKUP, strategy="seller"), tmp_path / "player.html"
    path.write_bytes(player_html(scenario, Pricer(1).compare(scenario, LEADING)))
    page = visit(path.as_uri(), offline=True)
    expect(page.locator(".pnc-legend")).to_contain_text(MARKUP.friends)
    expect(page.get_by_role("table", name="people")).to_contain_text("=1+1Value (<u>#%)")
    button(page, "Price 3").click()
    expect(narration(page)).to_contain_text("you would earn 4 × 3 <u>#% = 12 <u>#%.")
    button(page, "Post").click()
    expect(narration(page)).to_contain_text(f"{MARKUP.friends} now has the {MARKUP.product}.")
    expect(page.get_by_role("table", name="Ledger")).to_contain_text("Revenue (<u>#%)")
    button(page, "See the optimum").click()
    expect(page.locator(".pnc-verdict")).to_contain_text("The best prices earn 14 <u>#%")
    expect(page.locator(".pnc-stage u")).to_have_count(0)
