import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.driving import PROJECTOR, drawn, in_state, press, settle

SMALL_PHONE = (390, 664)


def says(page):
    return page.locator(".pnc-explain [role=status]")


def button(page, name):
    return page.get_by_role("button", name=name)


def test_from_compare_through_the_map_to_playing_two_prices(visit):
    page = visit("/compare")
    page.get_by_role("link", name="Explain why").click()
    expect(says(page)).to_contain_text("Start at 3: it leads to 14")
    button(page, "Round 1: price 5").click()
    expect(says(page)).to_contain_text("1 less than with price 3")
    assert in_state(page, "buying") == ["A"]
    press(page, "ArrowDown")
    press(page, "ArrowRight")
    expect(button(page, "Round 2: price 1 leads to 14")).to_be_focused()
    assert in_state(page, "buying") == ["E", "F"]
    button(page, "How many prices are enough?").click()
    button(page, "2 prices").dblclick()
    expect(page.locator(".pnc-stage [role=status]")).to_have_text("Start: 2 rounds to go")


@pytest.mark.journey
def test_trying_a_weight_survives_a_reload_and_can_be_taken_back(visit):
    page = visit("/explain?part=what-if")
    e, f = (drawn(page)[name] for name in "EF")
    page.mouse.click((e["x"] + f["x"]) / 2, (e["y"] + f["y"]) / 2)
    button(page, "Try 2: Optimal 18").click()
    expect(page).to_have_url(re.compile("vary=5-6&from=1&back="))
    page.reload()
    expect(button(page, "Try 2: ")).to_have_attribute("aria-pressed", "true")
    button(page, "Back to my network").click()
    settle(page)
    assert drawn(page)["E"]["value"] == "2"


def test_a_large_map_keeps_its_path_and_long_work_stops(visit):
    page = visit("/explain?example=les-miserables")
    expect(says(page)).to_contain_text("Start at 158: it leads to 1,020")
    button(page, "more").first.click()
    button(page, "Round 1: price 31 ").click()
    button(page, "Round 2:").first.click()
    expect(page).to_have_url(re.compile(r"path=31\+\d+"))
    before = says(page).inner_text()
    page.reload()
    expect(says(page)).to_have_text(before)
    button(page, "What if?").click()
    button(page, "Stop").click()
    expect(button(page, "Start again")).to_be_visible()


def test_every_part_fits_and_a_clicker_turns_them(visit):
    for size in (PROJECTOR, SMALL_PHONE):
        page = visit("/explain?example=karate", size)
        for part in ("why", "value", "prices", "what-if"):
            expect(page).to_have_url(re.compile(f"part={part}"))
            settle(page)
            for selector in (".pnc-explain", "[data-pnc-dialog=share]"):
                box = page.locator(selector).bounding_box()
                assert box["x"] + box["width"] <= size[0] and box["y"] + box["height"] <= size[1]
            assert not Axe().run(page, context=".pnc-explain").response["violations"]
            press(page, "PageDown")
