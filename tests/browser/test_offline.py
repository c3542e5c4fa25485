"""The course and a talk from a file, with the network cut."""

import re
from pathlib import Path

from playwright.sync_api import expect

from pnc.deck import Deck, TextScene
from pnc.formats.talk_file import read_talk
from pnc.lessons import CHALLENGES, LESSONS
from pnc.views.offline import course_html, deck_html
from tests.browser.driving import press, status
from tests.browser.scenes import button, expect_scores, narration

TALK = Path(__file__).parents[1] / "data" / "frozen" / "talk-1.json"


def opened(visit, path, content):
    path.write_bytes(content)
    page = visit(path.as_uri(), offline=True)
    expect(status(page)).to_be_visible()
    return page


def expect_scene(page, title):
    expect(page.get_by_role("heading", name=title, exact=True)).to_be_visible()


def sell(page, *prices):
    for price in prices:
        button(page, f"Price {price}").click()
        button(page, "Post").click()


def test_the_clicker_walks_the_course_from_first_scene_to_last(visit, tmp_path):
    page = opened(visit, tmp_path / "course.html", course_html())
    button(page, "Be the seller").click()
    sell(page, 3, 1)
    expect(page.locator(".pnc-verdict")).to_contain_text("You earned 14, the optimum")
    press(page, "PageDown")  # back to the scene
    for lesson in LESSONS.values():
        for scene in lesson.deck.scenes:
            expect_scene(page, scene.title)
            expect(narration(page)).to_have_text(scene.cues[0].says)
            press(page, "PageDown", len(scene.cues))
    pricing = [each for each in CHALLENGES.values() if each.goal]
    for challenge in pricing:
        expect_scene(page, challenge.title)
        if challenge.slug == "beat-greedy":
            sell(page, 3, 1)
            expect(page.locator(".pnc-judgement")).to_contain_text("Solved. You earned 16")
        press(page, "PageDown")
    expect(page).to_have_url(re.compile(f"#challenge={pricing[-1].slug}$"))

    page.goto(page.url.split("#")[0] + "#lesson=greedy&scene=2&at=1")
    page.reload()
    expect(narration(page)).to_have_text(LESSONS["greedy"].scene(2).cues[1].says)
    page.goto(page.url.split("#")[0] + "#lesson=greedy&scene=1&at=1")
    button(page, "Why?").click()
    expect(page.locator(".pnc-alternatives")).to_contain_text("14 best")


def test_a_talk_hides_the_optimum_until_one_more_click(visit, tmp_path):
    page = opened(visit, tmp_path / "talk.html", deck_html(read_talk(TALK.read_bytes())))
    press(page, "PageDown", 2)
    expect_scene(page, "Side by side")
    press(page, "End")
    expect_scores(page)
    press(page, "PageDown")
    expect_scores(page, 2, 3, 3)
    press(page, "PageUp")
    expect_scores(page)
    press(page, "PageDown", 2)

    expect_scene(page, "Your turn")
    sell(page, 2)
    expect(page.locator(".pnc-verdict")).to_have_text(
        "You earned 12. Nobody is left who would pay."
    )
    expect(button(page, "Why?")).to_be_hidden()
    press(page, "PageDown")
    expect_scores(page, 12, 13, 14, 12)


def test_the_clicker_passes_an_unfinished_game_without_its_answers(visit, tmp_path):
    game = next(each for each in read_talk(TALK.read_bytes()).scenes if each.title == "Your turn")
    deck = Deck("Week 3", (game, TextScene("The end", "")))
    page = opened(visit, tmp_path / "talk.html", deck_html(deck))
    for prices in ((), (3,)):
        sell(page, *prices)
        press(page, "PageDown")
        expect_scene(page, "The end")
        press(page, "PageUp")
        expect(button(page, "See the optimum")).to_be_visible()
        expect_scores(page)
    expect(button(page, "Take back")).to_have_attribute("aria-disabled", "false")


def test_printing_a_talk_gives_its_handout_and_leaves_the_talk_as_it_was(visit, tmp_path):
    deck = read_talk(TALK.read_bytes())
    page = opened(visit, tmp_path / "talk.html", deck_html(deck))
    titles = [f"{number}. {each.title}" for number, each in enumerate(deck.scenes, 1)]
    for _ in range(2):
        page.emulate_media(media="print")
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        expect(page.get_by_role("heading", level=2)).to_have_text(titles)
        page.evaluate("dispatchEvent(new Event('afterprint'))")
        page.emulate_media(media="screen")
        expect(page.get_by_role("heading", level=2)).to_have_text([deck.scenes[0].title])
