"""The course, as a lecturer with a clicker and a student with a phone meet it."""

import re

import pytest
from playwright.sync_api import expect

from pnc.lessons import LESSONS
from tests.browser.driving import (
    PHONE,
    POST,
    Server,
    drawn,
    from_menu,
    from_more,
    go_to,
    holding_requests,
    press,
    settle,
    status,
)
from tests.browser.scenes import button, narration, share

OVERFLOW = """() => [...document.querySelectorAll(
    "[data-testid=stMain], .pnc-narration, .pnc-board:not([hidden])"
)].filter((part) => part.scrollHeight > part.clientHeight + 2
    || part.scrollWidth > part.clientWidth + 2).map((part) => part.className)"""


def heading(page):
    return page.locator(".pnc-heading h2")


def test_a_clicker_walks_every_lesson_without_scrolling(visit):
    page = visit("/lessons")
    press(page, "PageDown")
    for slug, lesson in LESSONS.items():
        for number in range(1, len(lesson.scenes) + 1):
            scene = lesson.scene(number)
            expect(heading(page)).to_have_text(scene.title)
            expect(page).to_have_url(re.compile(f"lesson={slug}&scene={number}"))
            expect(page.locator(".pnc-heading")).to_contain_text(lesson.source)
            if "$" in scene.text:
                expect(page.locator(".pnc-caption math").first).to_be_visible()
            expect(narration(page)).to_have_text(scene.cues[0].says)
            page.wait_for_function(f"() => !({OVERFLOW})().length")
            for cue in scene.cues:
                if cue.says:
                    expect(narration(page)).to_have_text(cue.says)
                if cue.lit is not None:
                    lit = page.locator(".pnc-board [aria-current=true] td")
                    expect(lit).to_have_text([cell.strip() for cell in scene.board.rows[cue.lit]])
                assert page.evaluate(OVERFLOW) == [], (slug, number, cue)
                press(page, "PageDown")
    settle(page)
    expect(narration(page)).to_contain_text("The course ends")


def test_back_and_forward_retrace_the_places_that_were_chosen(visit):
    page, cues = visit("/lessons"), LESSONS["waiting"].scene(1).cues
    overview = page.locator(".pnc-overview")
    button(page, "2. Why waiting costs the seller").click()
    expect(narration(page)).to_have_text(cues[0].says)
    press(page, "PageDown")
    button(page, "Challenge").click()
    expect(heading(page)).to_have_text("Who can wait?")
    page.go_back()
    expect(narration(page)).to_have_text(cues[1].says)
    page.go_back()
    expect(overview).to_be_visible()
    page.go_forward()
    expect(narration(page)).to_have_text(cues[1].says)

    with holding_requests(page):  # the next scene's view arrives after Back
        press(page, "End")
        with page.expect_request(POST):
            press(page, "PageDown")
        page.go_back()
    expect(overview).to_be_visible()
    expect(page).to_have_url(re.compile("/lessons$"))


def test_a_link_opens_its_scene_and_the_clicker_goes_back_from_it(visit):
    page = visit("/lessons?lesson=greedy&scene=1")
    before = LESSONS["waiting"].scene(len(LESSONS["waiting"].scenes))
    press(page, "PageUp")
    expect(heading(page)).to_have_text(before.title)
    settle(page)
    press(page, "End")
    press(page, "PageUp")
    expect(page).to_have_url(re.compile(f"lesson=waiting&scene=4&at={len(before.cues) - 2}"))
    page.reload()
    expect(narration(page)).to_have_text(before.cues[-2].says)

    from_menu(page, "Lessons", "7. Split networks")
    press(page, "PageDown")
    expect(narration(page)).to_have_text(LESSONS["split"].scene(1).cues[1].says)
    assert share(page)[0].endswith("/lessons?lesson=split&scene=1&at=1")


def test_on_a_phone_the_next_scene_starts_at_its_text(visit):
    page = visit("/lessons?lesson=greedy&scene=1", PHONE)
    main = page.locator("[data-testid=stMain]")
    assert main.evaluate("main => main.scrollWidth <= main.clientWidth")
    from_more(page, "To the end")
    page.locator(".pnc-switches").scroll_into_view_if_needed()
    button(page, "Next").tap()
    expect(heading(page)).to_have_text(LESSONS["greedy"].scene(2).title)
    expect(heading(page)).to_be_in_viewport()
    expect(page.locator(".pnc-graph")).to_be_in_viewport(ratio=0.95)


@pytest.mark.journey
def test_a_price_challenge(visit):
    page = visit("/lessons?lesson=greedy&scene=1")
    button(page, "Challenge").click()
    expect(heading(page)).to_have_text("Beat greedy")
    judgement = page.locator(".pnc-standing")

    def post(*prices):
        for price in prices:
            page.get_by_label("Next price").fill(price)
            press(page, "Enter")
            settle(page)

    post("5", "2", "1")
    expect(judgement).to_contain_text("You earned 15, the same as greedy. A tie is not enough")
    assert page.evaluate(OVERFLOW) == []
    button(page, "Hint").press("Enter")
    expect(page.get_by_text("Hint 1 of")).to_be_visible()
    press(page, "Enter")
    expect(page.get_by_text("Give A a discount")).to_be_visible()
    expect(button(page, "Another hint")).to_be_focused()
    button(page, "Hide the hint").click()
    settle(page)
    button(page, "Try again").click()
    post("3")
    page.reload()
    expect(judgement).to_contain_text("You have 12 so far")
    other = page.context.new_page()
    other.goto(page.url)
    expect(other.locator(".pnc-standing")).to_contain_text("You have 12 so far")
    post("1")
    expect(status(other)).to_contain_text("Round 2 of 2")
    expect(judgement).to_contain_text("Solved. You earned 16")
    button(page, "Next challenge").click()
    expect(heading(page)).to_have_text("Every coin")
    button(page, "Every coin").click()
    expect(page.get_by_role("dialog")).to_contain_text("Beat greedy ✓")


def test_a_drawing_challenge_leaves_the_visitors_network_alone(visit):
    page = visit("/lessons?challenge=every-coin")
    judgement = page.locator(".pnc-standing")
    expect(judgement).to_contain_text("in one round")
    canvas = page.locator(".pnc-graph").bounding_box()
    for x, y in ((80, 60), (240, 60), (160, 150)):
        page.mouse.click(canvas["x"] + x, canvas["y"] + y)
        settle(page)
    for pair in ("CD", "DE", "EC"):
        expect(judgement).not_to_contain_text("Solved")
        start, end = (drawn(page)[name] for name in pair)
        page.mouse.move(start["x"], start["y"])
        page.mouse.down()
        page.mouse.move(end["x"], end["y"], steps=4)
        page.mouse.up()
        settle(page)
    expect(judgement).to_contain_text("Solved. Greedy fills 8 of the 8 coins")
    page.reload()
    expect(judgement).to_contain_text("Solved")
    button(page, "Start over").click()
    expect(judgement).to_contain_text("in one round")
    button(page, "Undo").click()
    expect(judgement).to_contain_text("Solved")
    go_to(page, "Play")
    assert set(drawn(page)) == set("ABCDEF")


def test_the_clicker_crosses_scenes_while_the_server_is_away(visit):
    with Server() as server:
        page = visit(f"{server.url}/lessons?lesson=model&scene={len(LESSONS['model'].scenes)}")
        server.stop()
        press(page, "End")
        press(page, "PageDown", 2)
        expect(narration(page)).to_have_text(LESSONS["waiting"].scene(1).cues[1].says)
        expect(page).to_have_url(re.compile("lesson=waiting&scene=1&at=1"))
        # Our requests get through before Streamlit has its connection back.
        page.route("**/_stcore/health", lambda route: route.abort())
        server.start()
        expect(page.locator("[data-pnc-name=Lessons]")).to_contain_text(LESSONS["waiting"].title)
        button(page, "Use this network").click()
        page.get_by_role("dialog").get_by_text("Open in Play").click()
        expect(page.locator(".pnc-page")).to_have_attribute("aria-busy", "false")
        page.unroute("**/_stcore/health")
        expect(page).to_have_title("Play · PNC", timeout=90_000)  # it tries ever more seldom
        settle(page)
        expect(status(page)).to_contain_text("Round 1 of 2")


def test_a_scene_follows_a_change_of_theme(visit):
    page = visit("/lessons?lesson=greedy&scene=1", color_scheme="dark")
    ink = "() => document.querySelector('.pnc-graph').view.frame?.theme.ink"
    dark = page.wait_for_function(ink).json_value()
    page.emulate_media(color_scheme="light")
    expect(page.locator("html")).to_have_attribute("data-pnc-theme", "light")
    settle(page)
    assert page.evaluate(ink) != dark
