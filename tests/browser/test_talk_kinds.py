"""Text and pictures among the sales of an offline talk."""

import re
from pathlib import Path

from playwright.sync_api import expect

from pnc.deck import Deck, TextScene
from pnc.formats.talk_file import read_talk
from pnc.views.offline import deck_html
from tests.browser.driving import press, status
from tests.browser.scenes import button
from tests.browser.test_accessibility import assert_accessible

TALK = Path(__file__).parents[1] / "data" / "frozen" / "talk-2.json"


def opened(visit, tmp_path, deck):
    (path := tmp_path / "talk.html").write_bytes(deck_html(deck))
    return visit(path.as_uri(), offline=True)


def test_the_clicker_crosses_every_kind_of_scene_both_ways(visit, tmp_path):
    page = opened(visit, tmp_path, read_talk(TALK.read_bytes()))
    assert_accessible(page)
    button(page, "Full screen").click()
    place, said = button(page, "Next").bounding_box(), []
    while not page.get_by_role("heading", name="A proof").is_visible():
        said.append(status(page).inner_text())
        assert len(said) < 30
        press(page, "PageDown")
    for sentence in reversed(said):
        press(page, "PageUp")
        expect(status(page)).to_have_text(sentence, use_inner_text=True)
        assert abs(button(page, "Next").bounding_box()["x"] - place["x"]) < 2
    expect(page.get_by_role("heading", name="Three in a row")).to_be_visible()
    assert page.evaluate("document.fullscreenElement !== null")

    page = visit(page.url.split("#")[0] + "#scene=3&at=1", offline=True)
    expect(status(page)).to_contain_text("One fixed price")
    press(page, "End")
    expect(page).to_have_url(re.compile("#scene=3&at=2$"))
    assert_accessible(page)


def test_no_text_is_cut_off(visit, tmp_path):
    texts = ("word " * 400, "- a\n" * 500, r"$$\frac{" + "a+" * 60 + "a}{2}$$")
    page = opened(visit, tmp_path, Deck("", tuple(TextScene("W" * 200, each) for each in texts)))
    for number in (1, 2, 3):
        expect(status(page)).to_contain_text(f"Scene {number} of 3")
        page.wait_for_function(
            """() => {
              const slide = document.querySelector(".pnc-text-slide");
              return slide.scrollHeight <= slide.clientHeight + 1
                && slide.scrollWidth <= slide.clientWidth + 1;
            }"""
        )
        press(page, "PageDown")


def test_a_link_is_not_lost_to_the_address_of_the_last_click(visit, tmp_path):
    page = opened(visit, tmp_path, read_talk(TALK.read_bytes()))
    expect(page).to_have_url(re.compile("#scene=1$"))
    # The click's delayed write comes after the address has changed, and before its event.
    page.evaluate(
        """() => {
          const [later, delayed] = [setTimeout, []];
          window.setTimeout = (write) => delayed.push(write);
          document.querySelector(".pnc-next").click();
          window.setTimeout = later;
          location.hash = "#scene=3&at=1";
          delayed.forEach((write) => write());
        }"""
    )
    expect(status(page)).to_contain_text("One fixed price")
