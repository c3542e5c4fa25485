"""Building a talk, presenting it, and taking it to a lectern with no network."""

import json

import pytest
from playwright.sync_api import expect

from pnc.deck import Deck, Scene
from pnc.formats.talk_file import read_talk, write_talk
from pnc.networks import example
from tests.browser.driving import (
    POST,
    Server,
    downloading,
    from_more,
    go_to,
    holding_requests,
    press,
    settle,
    status,
)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def pick(page, menu, choice):
    page.locator("[data-pnc-menu]", has_text=menu).first.click()
    page.get_by_role("dialog").get_by_role("button", name=choice).click()


def add(page, number):
    if "/lessons" in page.url:
        pick(page, "Use this network", "Add to talk")
    else:
        from_more(page, "Add to talk")
    expect(page.locator(".pnc-floating-note")).to_contain_text(f"as scene {number}")
    settle(page)


def cards(page):
    return page.locator(".pnc-action-card")


def heading(page):
    return page.locator(".pnc-slide h2")


def click_on_to(page, title):
    for _ in range(60):
        if heading(page).inner_text() == title:
            return
        press(page, "PageDown")
    raise AssertionError(f"The clicker never reached {title}")


@pytest.mark.journey
def test_a_talk_is_built_exported_and_walked_with_no_network(visit, tmp_path):
    page = visit("/lessons?lesson=greedy&scene=1")
    lesson = heading(page).inner_text()
    add(page, 1)
    go_to(page, "Play")
    press(page, "PageDown", 4)
    add(page, 2)
    expect(status(page)).to_contain_text("Round 2 of")
    go_to(page, "Teach")
    expect(cards(page)).to_have_count(2)

    page.get_by_label("Title of scene 2").fill("Greedy goes on")
    button(page, "Duplicate").click()
    expect(page.get_by_label("Title of scene 3")).to_have_value("Greedy goes on")
    page.get_by_label("Title of scene 3").fill("Your turn")
    pick(page, "Shows:", "Be the seller")
    expect(cards(page).last).to_contain_text("Be the seller")
    pick(page, "Move", "First")
    expect(cards(page).first).to_contain_text("Your turn")
    page.reload()
    expect(cards(page).first).to_contain_text("Your turn")
    page.get_by_label("Caption", exact=True).fill("Beat $\\frac{26}{2}$ <b>now</b>")
    with downloading(page) as paths:
        pick(page, "Download", "Offline talk")
    expect(page.locator(".pnc-preview mfrac")).to_be_visible()

    (file := tmp_path / "talk.html").write_bytes(paths[0].read_bytes())
    lectern = visit(file.as_uri(), offline=True)
    expect(heading(lectern)).to_have_text("Your turn")
    expect(lectern.locator(".pnc-caption mfrac")).to_be_visible()
    expect(lectern.locator(".pnc-caption")).to_contain_text("<b>now</b>")
    lectern.get_by_role("button", name="Price 3").click()
    button(lectern, "Post").click()
    expect(status(lectern)).to_contain_text("Round 1")
    click_on_to(lectern, lesson)
    click_on_to(lectern, "Greedy goes on")
    expect(status(lectern)).to_contain_text("Round 2 of")


def test_presenting_editing_a_network_and_a_second_tab(visit):
    page = visit("/teach")
    expect(button(page, "Open the example talk")).to_be_visible()
    other = page.context.new_page()
    other.goto(page.url.removesuffix("teach") + "?example=path-of-three")
    expect(status(other)).to_be_visible()
    add(other, 1)
    other.close()
    expect(cards(page)).to_have_count(1)

    pick(page, "Network", "Open in Play")
    expect(page).to_have_title("Play · PNC")
    settle(page)
    press(page, "PageDown")
    button(page, "Save to the talk").click()
    expect(page.get_by_text("It opens in round 1")).to_be_visible()

    with downloading(page) as paths:
        page.get_by_label("The talk's title").fill("Typed, not entered")
        pick(page, "Download", "Talk file")
    content = paths[0].read_bytes()
    assert read_talk(content).title == "Typed, not entered"
    document = json.loads(content)
    document["scenes"].append({**document["scenes"][0], "title": "The last"})
    pick(page, "My talks", "Open a talk file")
    file = {"name": "t.json", "mimeType": "text/plain", "buffer": json.dumps(document).encode()}
    page.locator("input[type=file]").set_input_files(file)
    expect(cards(page)).to_have_count(2)

    button(page, "Present").click()
    expect(heading(page)).to_be_visible()
    assert page.evaluate("document.fullscreenElement !== null")
    settle(page)
    click_on_to(page, "The last")
    page.reload()
    expect(heading(page)).to_have_text("The last")
    button(page, "Back to the talk").click()
    expect(page.get_by_label("Title of scene 2")).to_have_value("The last")


def test_the_first_scene_shows_before_the_rest_come_and_then_no_server_is_needed(visit):
    page, held, is_holding = visit("/teach"), [], True
    scenes = tuple(Scene(name, "", example(name)) for name in ("path-of-three", "karate") * 2)
    content = write_talk(Deck("A talk", scenes))
    pick(page, "My talks", "Open a talk file")
    file = {"name": "t.json", "mimeType": "text/plain", "buffer": content}
    page.locator("input[type=file]").set_input_files(file)
    expect(cards(page)).to_have_count(4)
    settle(page)

    def hold_later_scenes(route):
        if route.request.post_data_json["request"]["lacking"] and is_holding:
            held.append(route)
        else:
            route.continue_()

    page.route(POST, hold_later_scenes)
    with page.expect_request(lambda sent: '"is_poll":true' in (sent.post_data or "")):
        button(page, "Present").click()
    expect(heading(page)).to_have_text("path-of-three")
    expect(page.locator("html.pnc-full").get_by_text("Loading 3 more scenes")).to_be_visible()
    menu = page.get_by_label("Scene", exact=True)
    menu.select_option(index=3, force=True)
    press(page, "PageDown")  # the lecturer thinks better of that jump
    expect(menu).to_have_value("1. path-of-three")
    press(page, "End")
    press(page, "PageDown", 3)
    expect(page.get_by_text("Scene 2 has not loaded yet")).to_be_visible()
    is_holding = False
    for route in held:
        route.continue_()
    expect(heading(page)).to_have_text("karate")
    settle(page)
    assert "scene=2" in page.url

    page.context.set_offline(True)
    for number in (4, 3):
        menu.select_option(index=number - 1, force=True)
        expect(heading(page)).to_have_text(scenes[number - 1].title)


def test_a_rival_waits_for_the_room_and_the_slide_stays_clean(visit):
    page = visit("/")
    add(page, 1)
    go_to(page, "Teach")
    page.get_by_label("Caption", exact=True).fill("1. Guess\n2. Sell")
    pick(page, "Shows:", "Side by side")
    page.locator("dialog[open]").get_by_role("button", name="Optimal").click()
    expect(cards(page)).to_contain_text("Greedy and Optimal")
    pick(page, "Shows:", "Be the seller")
    expect(cards(page)).to_contain_text("Be the seller and Optimal")
    button(page, "Present").click()
    expect(page.locator(".pnc-revenue b")).to_have_text(["0", "0"])
    caption = page.locator(".pnc-caption")
    assert caption.locator("li").first.bounding_box()["x"] > caption.bounding_box()["x"] + 16

    heading(page).click()
    press(page, "PageDown", 3)
    expect(page.locator(".pnc-revenue b")).to_have_text(["0", "0"])
    button(page, "See the optimum").click()
    expect(page.get_by_text("The best prices earn 14")).to_be_visible()
    press(page, "PageDown", 6)
    expect(page.locator(".pnc-revenue b")).to_have_text(["0", "14"])
    ring = page.get_by_test_id("stMain").evaluate(
        "main => getComputedStyle(main, '::before').display"
    )
    assert ring == "none"


def test_present_fills_the_screen_while_an_earlier_answer_is_on_its_way(visit):
    page, held = visit("/"), []
    add(page, 1)
    go_to(page, "Teach")
    page.route(POST, lambda route: held.append(route), times=1)
    page.get_by_label("Title of scene 1").fill("Typed, not entered")
    button(page, "Present").click()
    expect(page.locator("html.pnc-full")).to_be_attached()
    held[0].continue_()
    expect(heading(page)).to_have_text("Typed, not entered")
    expect(page.locator("html.pnc-full")).to_be_attached()


def test_a_caption_outlasts_a_restart_and_the_room_is_not_told_of_a_lost_connection(visit):
    with Server() as server:
        page = visit(f"{server.url}/")
        page.on("dialog", lambda dialog: dialog.accept())
        add(page, 1)
        go_to(page, "Teach")
        caption, preview = page.get_by_label("Caption", exact=True), page.locator(".pnc-preview")
        caption.press_sequentially("**Guess** ")
        expect(preview.locator("strong")).to_have_text("Guess")
        server.stop()
        page.keyboard.type("first")
        server.start()
        page.reload()
        expect(preview).to_have_text("Guess first")
        expect(caption).to_have_value("**Guess** first")
        button(page, "Present").click()
        expect(heading(page)).to_be_visible()
    note = page.get_by_text("No connection.")
    expect(note).to_be_attached()
    expect(note).to_be_hidden()
    page.evaluate("document.exitFullscreen()")
    expect(note).to_be_visible()


def test_on_a_slow_connection_nothing_lands_in_the_wrong_scene(visit):
    page = visit("/lessons?lesson=greedy&scene=1")
    titles = []
    with holding_requests(page):
        for _ in range(2):
            titles.append(heading(page).inner_text())
            button(page, "Use this network").click()
            page.get_by_role("dialog").get_by_text("Add to talk").click()
            press(page, "End")
            press(page, "PageDown")
    go_to(page, "Teach")
    with holding_requests(page):
        cards(page).first.click()
        page.get_by_label("Title of scene 2").press_sequentially("meant for the first")
        button(page, "Delete").click()
    settle(page)
    expect(cards(page).locator("b")).to_have_text([f"1. {titles[0]}", f"2. {titles[1]}"])
