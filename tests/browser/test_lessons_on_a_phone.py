"""On a small phone, what the words point at is in view and keeps still."""

from playwright.sync_api import expect

from pnc.lessons import LESSONS
from tests.browser.driving import press, settle
from tests.browser.scenes import button, narration

SMALL_PHONE = (360, 640)


def test_the_bars_are_in_view_while_a_scene_speaks_of_them(visit):
    page = visit("/lessons?lesson=cliques&scene=4", SMALL_PHONE)
    for cue in LESSONS["cliques"].scene(4).cues:
        expect(narration(page)).to_have_text(cue.says)
        expect(narration(page)).to_be_in_viewport(ratio=1)
        bars, steps = page.locator(".pnc-bars").bounding_box(), button(page, "Next").bounding_box()
        assert 0 < bars["y"] < bars["y"] + bars["height"] <= steps["y"]
        press(page, "PageDown")


def test_a_drawing_challenges_canvas_is_in_view_and_still(visit):
    page = visit("/lessons?challenge=beat-them-both", SMALL_PHONE)
    canvas, verdict = page.locator(".pnc-graph"), page.get_by_role("region", name="Verdict")
    expect(canvas).to_be_in_viewport(ratio=1)
    expect(verdict).to_contain_text("You need")
    before = canvas.bounding_box()
    button(page, "Start blank").dispatch_event("click")  # a real one might scroll
    expect(verdict).to_contain_text("Link some people")
    settle(page)
    assert canvas.bounding_box() == before
    button(page, "Hint").click()
    expect(page.get_by_text("Hint 1 of")).to_be_in_viewport(ratio=1)
    expect(page.locator(".pnc-instruction")).to_be_in_viewport(ratio=1)
    assert canvas.bounding_box() == before


def test_a_lesson_leads_to_its_challenge_where_post_keeps_still(visit):
    page = visit("/lessons?lesson=model&scene=4", SMALL_PHONE)
    button(page, "Next").click()
    expect(page.locator(".pnc-heading h2")).to_be_in_viewport(ratio=1)
    button(page, "Try the challenge").click()
    verdict = page.get_by_role("region", name="Verdict")
    expect(verdict).to_contain_text("the optimum is 14")
    settle(page)
    assert verdict.bounding_box()["height"] > 20  # not for screen readers alone
    before = button(page, "Post").bounding_box()
    for price, words in ((4, "You have 8"), (1, "Try again")):
        assert button(page, "Post").bounding_box() == before
        button(page, f"Price {price}").click()
        button(page, "Post").click()
        expect(verdict).to_contain_text(words)
    expect(button(page, "Try again")).to_be_in_viewport(ratio=1)
    page.get_by_role("link", name="Lessons").click()
    expect(button(page, "Carry on: lesson 1, scene 4")).to_be_visible()


def test_next_stays_under_the_thumb(visit):
    page, places = visit("/lessons?lesson=model&scene=2", SMALL_PHONE), set()
    for _ in range(4):
        places.add(round(button(page, "Next").bounding_box()["y"]))
        press(page, "PageDown")
        settle(page)
    assert max(places) - min(places) <= 2
