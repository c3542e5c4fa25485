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


def rows(page, table):
    lines = page.get_by_role("table", name=table).locator("tbody tr")
    return lines.evaluate_all("rows => rows.map(row => [...row.cells].map(c => c.textContent))")


def test_from_compare_through_the_map_to_playing_two_prices(visit):
    page = visit("/compare")
    page.get_by_role("link", name="Explain why").click()
    expect(says(page)).to_contain_text("Start at price 3, and the whole sale can earn 14")
    button(page, "Round 1: Price 5").click()
    expect(says(page)).to_contain_text("1 less than with price 3")
    assert in_state(page, "buying") == ["A"]
    assert rows(page, "people")[:2] == [
        ["A", "5", "buying now", "B, C, D, E, F"],
        ["B", "2", "waiting, fell from 3", "A, C, D"],
    ]
    assert ["3, then 1", "2", "2", "14", "Optimal"] in rows(page, "sale map")
    press(page, "ArrowDown")
    press(page, "ArrowRight")
    expect(button(page, "Round 2: Price 1, best total 14")).to_be_focused()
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


def test_a_link_is_found_and_given_a_typed_weight_by_keyboard(visit):
    page = visit("/explain?part=what-if")
    expect(says(page)).to_contain_text("Without A")
    links = page.get_by_role("table", name="Without one link")
    links.get_by_role("button", name="Change").press("Enter")
    assert rows(page, "Without one link")[0] == ["A–E", "1", "0"]
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    weight = page.get_by_role("textbox", name="Weight of A–E")
    expect(weight).to_be_focused()
    page.keyboard.type("-1\n")
    expect(page.get_by_role("alert")).to_contain_text("The weight is negative")
    weight.fill("2,7")
    weight.press("Enter")
    expect(says(page)).to_contain_text("from 1 to 2.7, the best revenue rises from 14 to 15")
    assert ["2.7", "15", "14.7", "15"] in rows(page, "Revenue at each amount")
    assert not Axe().run(page, context=".pnc-explain").response["violations"]
    button(page, "All people and links").press("Enter")
    expect(button(page, "A–E")).to_be_focused()
    page.get_by_role("link", name="‹ Compare").click()
    expect(page).to_have_url(re.compile("/compare"))


def test_a_large_map_keeps_its_path_and_long_work_stops(visit):
    page = visit("/explain?example=les-miserables")
    expect(says(page)).to_contain_text("Start at price 158, and the whole sale can earn 1,020")
    button(page, "more in round 1").click()
    button(page, "Round 1: Price 31,").click()
    button(page, "Round 2:").first.click()
    expect(page).to_have_url(re.compile(r"path=31\+\d+"))
    before = says(page).inner_text()
    page.reload()
    expect(says(page)).to_have_text(before)
    button(page, "What if?").click()
    button(page, "Stop").click()
    expect(button(page, "Start again")).to_be_visible()


def test_every_part_has_a_table_and_its_button_in_view_and_a_clicker_turns_them(visit):
    for size in (PROJECTOR, SMALL_PHONE):
        page = visit("/explain?example=karate", size)
        for part in ("why", "value", "prices", "what-if"):
            expect(page).to_have_url(re.compile(f"part={part}"))
            settle(page)
            expect(page.locator(".pnc-explain table").first).to_be_attached()
            whole = ".pnc-explain" if size == PROJECTOR else ".pnc-explain-head"  # a phone scrolls
            for selector in (whole, "[data-pnc-dialog=share]"):
                box = page.locator(selector).bounding_box()
                assert box["x"] + box["width"] <= size[0] and box["y"] + box["height"] <= size[1]
            assert not Axe().run(page, context=".pnc-explain").response["violations"]
            press(page, "PageDown")


def test_the_announced_tie_is_in_view_or_one_press_away(visit):
    page = visit("/explain?example=karate", PROJECTOR)
    tied = [button(page, f"Round 5: Price {price},").locator(".pnc-badge") for price in (11, 10)]
    for width, height in ((1024, 768), (1280, 720), SMALL_PHONE):
        page.set_viewport_size({"width": width, "height": height})
        if (width, height) == SMALL_PHONE:
            button(page, "See the tie in round 5").click()
        for mark in tied:
            expect(mark).to_be_in_viewport(ratio=0.99)


def test_a_press_on_a_row_outlasts_the_answers_that_arrive_meanwhile(visit):
    page = visit("/explain?example=les-miserables")
    button(page, "What if?").click()
    expect(says(page)).to_contain_text("Without Valjean")
    page.locator(".pnc-removals tbody button").first.hover()
    page.mouse.down()
    for _ in range(3):
        page.wait_for_event("requestfinished")
    page.mouse.up()
    expect(page.get_by_role("textbox", name="Intrinsic value of Valjean")).to_be_visible()


def test_the_assumptions_keep_typed_text_and_a_clicker_walks_through_them(visit):
    page = visit("/explain?part=patience")
    prices = page.get_by_role("textbox", name="List of prices")
    prices.fill("5, 1")
    button(page, "Do the buyers regret it?").click()  # leaving the box tries its text
    expect(says(page)).to_contain_text("they paid 10")
    expect(prices).to_have_value("5, 1")
    expect(page).to_have_url(re.compile(r"prices=5\+1"))
    page.get_by_role("combobox", name="Prices").select_option("optimal")
    expect(prices).to_have_value("3, 1")
    press(page, "PageDown")
    expect(says(page)).to_contain_text("Nobody gains by waiting")
    button(page, "Next question").click()
    cost = page.get_by_role("textbox", name="Unit cost")
    cost.fill("x")
    button(page, "Try 3: Best profit 6").click()
    expect(page.get_by_role("textbox", name="Stock")).to_have_value("3")
    expect(page.locator(".pnc-assumption-form [role=alert]")).to_contain_text("answer is for 1.")
    expect(cost).to_have_value("x")
    assert ["0", "9"] in rows(page, "profit at each cost")
    cost.fill("2")
    press(page, "PageDown")
    expect(page).to_have_url(re.compile("cost=2"))
    button(page, "Lower the prices").click()
    expect(says(page)).to_contain_text("nobody is missed")
    assert not Axe().run(page, context=".pnc-explain").response["violations"]
