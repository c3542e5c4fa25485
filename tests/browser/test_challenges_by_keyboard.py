"""Challenges won as with a screen reader: by roles, names and keys alone."""

import re

from playwright.sync_api import expect

from pnc.lessons import CHALLENGES
from tests import oracle

MOST_TABS = 80


def tab_to(page, role, name):
    """Press Tab until this control has the focus. Shift+Tab, if it lies behind."""
    target = page.get_by_role(role, name=name, exact=True)
    way = """target => target === document.activeElement ? ""
        : target.compareDocumentPosition(document.activeElement) & 2 ? "Tab" : "Shift+Tab" """
    for _ in range(MOST_TABS):
        if not (key := target.evaluate(way)):
            return
        page.keyboard.press(key)
    raise AssertionError(f"Tab never reached {name}.")


def activate(page, name):
    tab_to(page, "button", name)
    page.keyboard.press("Enter")


def expect_arrival(page, slug):
    """The focus is on the challenge's heading, which is read out with the task."""
    challenge = CHALLENGES[slug]
    heading = page.get_by_role("heading", name=challenge.title)
    expect(heading).to_be_focused()
    expect(heading).to_have_accessible_description(re.compile(re.escape(challenge.task)))


def expect_verdict(page, words):
    """It is announced once, and the focus is still on something in view."""
    expect(page.get_by_role("region", name="Verdict")).to_contain_text(words)
    expect(page.locator("[aria-live=polite]").filter(has_text=words)).to_have_count(1)
    expect(page.locator(".pnc-review[aria-live=polite]")).to_have_count(0)
    assert page.evaluate("document.activeElement.checkVisibility()")
    assert page.evaluate("document.activeElement !== document.body")


def network_as_read(page):
    """The oracle's values and links, from the table of people."""
    friends = {
        row.get_by_role("rowheader").text_content(): row.get_by_role("cell").last.text_content()
        for row in page.get_by_role("table", name="people").get_by_role("row").all()[1:]
    }
    links = [(a, b, 1) for a, listed in friends.items() for b in listed.split(", ") if a < b]
    return dict.fromkeys(friends, 0), links


def test_a_pricing_challenge(visit):
    page = visit("/lessons?lesson=greedy")
    activate(page, "Challenge")
    expect_arrival(page, "beat-greedy")
    market = network_as_read(page)
    expect_verdict(page, f"greedy earns {oracle.revenue(*market, oracle.greedy(*market))}")
    tries = [(high, low) for high in range(len(market[0])) for low in range(1, high)]
    best = max(tries, key=lambda prices: oracle.revenue(*market, prices))
    for posted, words in ((1, "You have"), (2, "Solved. You earned")):
        activate(page, f"Price {best[posted - 1]}")
        activate(page, "Post")
        expect_verdict(page, f"{words} {oracle.revenue(*market, best[:posted])}")
    activate(page, "Next challenge")
    expect_arrival(page, "every-coin")


def test_a_drawing_challenge(visit):
    page = visit("/lessons?lesson=breaking-greedy")
    activate(page, "Challenge")
    expect_arrival(page, "trap-greedy")
    expect(page.get_by_role("region", name="Verdict")).to_contain_text("You need 1.7")
    activate(page, "Hint")
    expect(page.get_by_role("button", name="Another hint")).to_be_focused()
    activate(page, "Tables: edit by typing")
    activate(page, "Text")
    tab_to(page, "textbox", "The network as text")
    page.keyboard.press("ControlOrMeta+A")
    for name, words in (("A", "Greedy earns 4"), ("B", "Greedy earns 8"), ("C", "Solved")):
        page.keyboard.type("".join(f"{name} {friend}\n" for friend in "WXYZ"))
        expect_verdict(page, words)
        expect(page.get_by_role("textbox")).to_be_focused()
    activate(page, "Next challenge")
    expect_arrival(page, "worst-trap")
