"""What a stranger meets first: the way to Compare, About, the menus and the overview."""

import re

import pytest
from playwright.sync_api import expect

from pnc.lessons import CHALLENGES, LESSONS
from tests.browser.driving import PHONE, ROOT, from_menu, go_to, open_panel, press, settle, status
from tests.browser.scenes import button, card, enter, query, share

CONTROLS = ":is(a[href], button, input, select, textarea, summary):visible"


@pytest.mark.journey
@pytest.mark.parametrize("size", [(1280, 720), (360, 640)])
def test_one_button_at_a_time_leads_from_the_first_screen_to_compare(visit, size):
    page = visit("/", size)
    obvious = page.locator(".pnc-primary:not([aria-disabled=true]):visible")

    def follow(label):
        expect(obvious).to_have_text([label])
        expect(obvious).to_be_in_viewport(ratio=0.99)
        obvious.click()

    assert page.locator(CONTROLS).count() <= 22
    for _ in range(9):
        follow("Next")
    expect(obvious).to_be_focused()
    follow("Can you beat 13?")
    expect(button(page, "Price 5")).to_be_focused()
    button(page, "Price 2").click()
    follow("Post")
    expect(page.locator(".pnc-review")).to_have_text(
        "You earned 12, and greedy earned 13. Can you earn more?"
    )
    follow("Try again")
    for price in (3, 1):
        button(page, f"Price {price}").click()
        follow("Post")
    expect(page.locator(".pnc-verdict")).to_contain_text("You beat greedy! You earned 14")
    follow("Compare the strategies")
    expect(card(page, "own")).to_have_text("14")
    expect(page.get_by_role("heading", level=1)).to_be_focused()
    button(page, "About").click()
    page.go_back()
    expect(page.locator(".pnc-verdict")).to_contain_text("You beat greedy!")
    expect(page.get_by_role("dialog")).to_have_count(0)
    page.go_back()
    expect(obvious).to_have_text(["Can you beat 13?"])


def test_giving_up_leads_to_compare_and_a_returning_visitor_can_carry_on(visit, server):
    page = visit("/?step=9")
    expect(page.locator(".pnc-welcome")).to_be_empty()
    page.get_by_role("button", name="beat 13").click()
    enter(page, "Next price", "5")
    page.reload()
    button(page, "Give up").click()
    expect(page.locator(".pnc-verdict")).to_contain_text("The best prices earn 14")
    expect(page.locator(".pnc-review")).to_contain_text("The best prices are 3, then 1.")
    button(page, "Compare the strategies").click()
    expect(page).to_have_title("Compare · PNC")
    page.goto(server.url)
    expect(button(page, "Go on to the lessons")).to_be_visible()
    page.goto(server.url + query([("Ann", "Bob", 2)], title="<b>Mine"))
    settle(page)
    page.goto(server.url)
    button(page, "Continue with “<b>Mine”").click()
    expect(page.locator("[data-pnc-dialog=picker]")).to_have_text("<b>Mine")


def test_about_names_the_paper_without_a_connection_and_no_icon_font_is_fetched(visit):
    page = visit("/")
    button(page, "Main menu").click()
    expect(page.get_by_role("menuitemradio", name="Dark")).to_be_visible()
    icons = "[...document.fonts].find((each) => each.family.includes('Material')).status"
    assert page.evaluate(icons) == "unloaded"
    press(page, "Escape")
    page.context.set_offline(True)
    button(page, "About").click()
    about = page.get_by_role("dialog", name="About PNC")
    expect(about.get_by_role("listitem")).to_have_count(5)
    expect(about).to_contain_text(re.compile("Negative Externalities.*Zhigang Cao.*1410.7263"))
    press(page, "Escape")
    expect(button(page, "About")).to_be_focused()


def test_side_by_side_is_reached_by_keyboard_and_keeps_the_focus(visit):
    page = visit("/")
    button(page, "More").press("Enter")
    press(page, "Enter")
    expect(page.get_by_role("dialog").locator("b", has_text="Greedy")).to_have_count(0)
    press(page, "ArrowDown")
    press(page, "Enter")
    expect(page.locator(".pnc-title")).to_have_text(["Greedy", "Optimal"])
    settle(page)
    expect(button(page, "More")).to_be_focused()
    for key in ("Enter", "Enter", "ArrowUp", "Enter"):
        press(page, key)
    expect(page.locator(".pnc-title:visible")).to_have_text(["Greedy"])


def test_a_link_to_typed_prices_opens_them_and_more_says_what_cannot_be_played(visit):
    page = visit(
        "/" + query([("A", "B", 1), ("B", "C", 1), ("A", "C", 1)], strategy="own", prices=(3, 2))
    )
    expect(page.get_by_label("Your prices", exact=True)).to_have_value("3, 2")
    button(page, "More").dblclick()
    page.get_by_role("button", name="More strategies").click()
    expect(page.get_by_role("button", name="Forest price")).to_be_disabled()
    press(page, "Escape")
    page.get_by_role("radio", name="Greedy").click()
    expect(status(page)).to_have_text("Start: 1 round to go")


def test_the_overview_leads_to_every_scene_and_challenge_by_name_on_a_phone(visit):
    page = visit("/lessons", PHONE)
    heading = page.locator(".pnc-heading h2")
    for lesson in LESSONS.values():
        expect(page.get_by_text(lesson.question, exact=True)).to_be_visible()
    assert share(page)[0].endswith("/lessons")
    press(page, "Escape")
    from_menu(page, "Challenges", "Beat them both")
    expect(heading).to_be_in_viewport()
    for challenge in CHALLENGES.values():
        from_menu(page, "Challenges", challenge.title)
        expect(heading).to_have_text(challenge.title)
    from_menu(page, "Lessons", "3. Greedy earns at least half")
    from_menu(page, "Scenes", f"3. {LESSONS['greedy'].scene(3).title}")
    expect(page).to_have_url(re.compile("lesson=greedy&scene=3"))
    from_menu(page, "Lessons", "Overview")
    expect(page).to_have_url(re.compile(r"/lessons(\?example=[\w-]+)?$"))


def test_a_solved_challenge_is_ticked_on_the_overview(visit):
    page = visit("/lessons?challenge=beat-greedy")
    for price in ("3", "1"):
        enter(page, "Next price", price)
    expect(page.locator(".pnc-standing")).to_contain_text("Solved")
    settle(page)
    page.goto(page.url.split("?")[0])
    expect(page.get_by_text("1 of 2 challenges solved")).to_be_visible()
    expect(page.locator(".pnc-overview header")).to_contain_text(f"1 of the {len(CHALLENGES)}")


def test_builds_panels_open_and_close_by_keyboard_beside_the_canvas(visit):
    page = visit("/build", (1280, 800))
    page.get_by_label("Title", exact=True).press("Tab")
    for key in ("Tab", "Space", "Enter"):  # More, and its first choice
        press(page, key)
    expect(button(page, "Generate")).to_be_in_viewport(ratio=1)
    expect(page.locator(".pnc-graph")).to_be_in_viewport(ratio=0.99)
    press(page, "Tab", 3)
    expect(page.get_by_role("combobox", name="Family")).to_be_focused()
    press(page, "Shift+Tab")
    press(page, "Space")
    expect(button(page, "Generate")).to_have_count(0)
    open_panel(page, "Set all")
    expect(button(page, "Set all intrinsic values")).to_be_in_viewport(ratio=1)


def test_back_to_my_network_shares_the_titles_row_on_a_phone(visit):
    page = visit("/lessons?lesson=greedy&example=karate", PHONE)
    from_menu(page, "Use this network", "Open in Build")
    back, title = button(page, "Back to my network"), page.get_by_label("Title", exact=True)
    expect(back).to_be_in_viewport(ratio=1)
    assert back.bounding_box()["y"] == pytest.approx(title.bounding_box()["y"], abs=4)


@pytest.mark.parametrize("size", [(360, 640), (390, 664), (844, 390), (1024, 768)])
def test_the_header_shows_every_page_and_leaves_the_stage_most_of_the_height(visit, size):
    page = visit("/build", size)
    go_to(page, "Play")
    for control in page.locator(".st-key-nav :is(a, [data-pnc-dialog])").all():
        expect(control).to_be_in_viewport(ratio=1)
    assert page.locator(".pnc-stage").bounding_box()["y"] < 115


def test_the_frozen_records_of_a_visitors_place_are_taken_up(visit, server):
    frozen = ROOT / "tests" / "data" / "frozen" / "places-1.json"
    page = visit("/")
    page.evaluate(
        "text => Object.assign(localStorage, JSON.parse(text)).length",
        frozen.read_text(encoding="utf-8"),
    )
    page.goto(f"{server.url}/lessons")
    expect(page.get_by_role("button", name="Carry on: lesson 2, scene 3")).to_be_visible()
    go_to(page, "Build")
    expect(page.get_by_label("Name of A", exact=True)).to_be_visible()
