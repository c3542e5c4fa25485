"""The visitor's work, in a real browser's storage."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    downloading,
    drawn,
    from_more,
    go_to,
    open_panel,
    press,
    settle,
    status,
)
from tests.browser.scenes import button, draw, enter, open_network, open_tables, picker, share

FROZEN = Path(__file__).parents[1] / "data" / "frozen"
SPOTS = [(0.2, 0.2), (0.7, 0.3), (0.4, 0.8)]


def reload(page):
    page.reload()
    page.wait_for_selector(".pnc-graph")
    settle(page)


def mine(page):
    return page.get_by_role("list", name="My networks").locator("b")


@pytest.mark.journey
def test_a_drawn_network_comes_back_after_a_lesson_and_a_reload(visit):
    page = visit("/build")
    draw(page, SPOTS, ["AB", "BC"])
    go_to(page, "Lessons")
    button(page, "Start the course").click()
    button(page, "Use this network").click()
    page.get_by_role("dialog").get_by_text("Open in Play").click()
    expect(page).to_have_title("Play · PNC")
    settle(page)
    reload(page)
    button(page, "Back to my network").click()
    expect(page.locator("[data-pnc-dialog=picker]")).to_have_text("Untitled network")
    settle(page)
    assert list(drawn(page)) == list("ABC")
    expect(button(page, "Back to my network")).to_have_count(0)


def test_my_networks_can_be_opened_renamed_and_deleted_from_two_tabs(visit):
    page = visit("/build")
    draw(page, SPOTS, ["AB"])
    enter(page, "Title", "<b>Mine</b>")
    open_network(page, "A spider")
    other = page.context.new_page()
    other.goto(page.url)
    settle(other)
    picker(other)
    picker(page)
    button(page, "Rename <b>Mine</b>").click()
    enter(page, "New title", "Tuesday")
    expect(mine(other)).to_have_text(["Tuesday"])
    press(page, "Escape")
    open_network(page, "Tuesday", among="My networks")
    assert list(drawn(page)) == list("ABC")
    button(other, "Delete Tuesday").dblclick()
    expect(other.get_by_text("Delete “Tuesday” from this browser?")).to_be_visible()
    button(other, "Delete").click()
    expect(page.get_by_text("That network has been deleted.")).to_be_visible()
    reload(page)
    picker(page)
    expect(mine(page)).to_have_count(0)


def test_full_storage_is_named_and_the_file_offered(visit):
    page = open_tables(visit("/build"))
    page.evaluate(
        """() => { for (let size = 1 << 22, n = 0; size; ) {
            try { localStorage.setItem(n++, "x".repeat(size)); } catch { size >>= 1; } } }"""
    )
    enter(page, "Intrinsic value of F", "10")
    expect(page.get_by_text("storage is full")).to_be_visible()
    with downloading(page) as files:
        button(page, "Download its file").click()
    assert json.loads(files[0].read_bytes())["consumers"][5]["value"] == "10"


def test_what_the_first_release_stored_opens_and_is_listed(visit):
    page = visit("/")
    code = (FROZEN / "link-1.txt").read_text().strip()
    page.evaluate("code => localStorage.setItem('pnc-work:0123456789abcdef', code)", code)
    page.goto(f"{page.url}?step=4&saved=0123456789abcdef")
    expect(status(page)).to_have_text("Round 2 of 3")
    settle(page)
    picker(page)
    expect(mine(page)).to_have_text([page.locator("[data-pnc-dialog=picker]").inner_text()])


def test_share_stops_autoplay_and_keeps_the_keys(visit):
    page = visit("/?example=karate")
    from_more(page, "Autoplay")
    (link,) = share(page)
    step = page.locator(".pnc-scrubber").input_value()
    press(page, "ArrowDown")
    page.wait_for_timeout(2000)
    expect(page.get_by_role("dialog")).to_be_visible()
    assert page.locator(".pnc-scrubber").input_value() == step
    assert visit(link).locator(".pnc-scrubber").input_value() == step


def test_a_backup_carries_networks_to_another_browser(visit):
    page = open_tables(visit("/build"))
    enter(page, "Intrinsic value of F", "10")
    picker(page).get_by_text("Back up or restore").click()
    with downloading(page) as files:
        button(page, "Save a backup").click()
    other = visit("/build")
    picker(other).get_by_text("Back up or restore").click()
    other.locator("dialog input[type=file]").set_input_files(files[0])
    expect(other.get_by_text("Restored 1 item.")).to_be_visible()
    mine(other).click()
    expect(open_tables(other).get_by_label("Intrinsic value of F")).to_have_value("10")


def test_a_download_holds_what_was_typed_and_not_entered(visit):
    page = open_tables(visit("/build"))
    open_panel(page, "Download")
    for value in range(1, 4):
        page.get_by_label("Intrinsic value of F").fill(str(value))
        with downloading(page) as files:
            button(page, "Consumers (CSV)").click()
        assert f"F,{value}" in files[0].read_text("utf-8-sig").split()


def test_typing_the_address_and_the_focus_all_outlast_what_could_lose_them(visit):
    page = open_tables(visit("/build"))
    page.get_by_label("Intrinsic value of F").fill("10")  # and no Enter
    reload(page)
    expect(page.get_by_label("Intrinsic value of F")).to_have_value("10")
    address = page.url
    go_to(page, "Build")
    expect(page).to_have_url(address)
    press(page, "Tab")
    for name in ("Delete F", "Undo"):  # each takes its own button away
        button(page, name).press("Enter")
        settle(page)
        expect(page.locator(".pnc-editor :focus")).to_have_count(1)
