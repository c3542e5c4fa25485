"""Scenes to open by link, and reading what the pages show."""

import random
import re

from playwright.sync_api import expect

from pnc import Market
from pnc.formats.link import encode
from pnc.scenario import Scenario
from tests.browser.driving import drawn, from_menu, settle

ROUTES = ["/", "/build", "/compare", "/explain", "/lessons", "/experiments"]
AWKWARD_NAMES = ["<b>x</b>", "![a](b)", "$x$", "Zoë"]


def query(links, values=None, **fields):
    return f"?s={encode(Scenario(Market.from_links(links, values), **fields))}"


def hard_network(size=900):
    """CSV for a network that is too large for a link, and that no short search proves."""
    dice = random.Random(1)
    pairs = {tuple(sorted(dice.sample(range(size), 2))) for _ in range(5 * size)}
    rows = [f"n{a},n{b},{dice.randint(1, 60)}" for a, b in sorted(pairs)]
    return "\n".join(["source,target,weight", *rows]).encode()


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def narration(page, pane=0):
    return page.locator(".pnc-narration").nth(pane)


def revenue_so_far(page, pane=0):
    return page.locator(".pnc-revenue b").nth(pane)


def expect_scores(page, *revenues):
    expect(page.locator(".pnc-scores b")).to_have_text([str(each) for each in revenues])


def card(page, strategy):
    return page.locator(f"[data-strategy={strategy}] strong")


def values(page):
    return {name: node["value"] for name, node in drawn(page).items()}


def places(page):
    return {name: node["at"] for name, node in drawn(page).items()}


def enter(page, label, text):
    field = page.get_by_label(label, exact=True).locator("visible=true")
    field.fill(text)
    field.press("Enter")
    settle(page)


def share(page):
    """Open the dialog. Returns the link and the embed snippet, if it offers them."""
    button(page, "Share").click()
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text(re.compile("This link|too large"))
    return [each.input_value() for each in dialog.locator("input").all()]


def picker(page):
    page.locator("[data-pnc-dialog=picker]").click()
    return page.get_by_role("dialog")


def open_network(page, title, among="Examples"):
    picker(page).get_by_role("list", name=among).get_by_text(title, exact=True).click()
    if page.title().startswith("Build"):
        expect(page.get_by_label("Title", exact=True)).to_have_value(title)
    else:
        expect(page.locator("[data-pnc-dialog=picker]")).to_have_text(title)
    settle(page)


def open_tables(page):
    """The editor's, which then stay open in every tab of this browser."""
    toggle = page.get_by_role("button", name="Tables")
    if toggle.get_attribute("aria-expanded") == "false":
        toggle.click()
    return page


def click_node(page, name):
    node = drawn(page)[name]
    page.mouse.click(node["x"], node["y"])


def spot(page, across, down):
    """A point on the canvas, by shares of its width and height."""
    box = page.locator(".pnc-graph").bounding_box()
    return {"x": box["x"] + across * box["width"], "y": box["y"] + down * box["height"]}


def drag(page, start, end):
    page.mouse.move(start["x"], start["y"])
    page.mouse.down()
    page.mouse.move(end["x"], end["y"], steps=3)
    page.mouse.up()


def draw(page, spots, links):
    """Start blank, add A, B, … at the spots, and drag links such as "AB"."""
    button(page, "Start blank").click()
    settle(page)
    for each in spots:
        page.mouse.click(**spot(page, *each))
    nodes = drawn(page)
    for a, b in links:
        drag(page, nodes[a], nodes[b])
    settle(page)


def play(page, strategy):
    if page.viewport_size["width"] <= 600:
        from_menu(page, "Strategy", strategy)
    else:
        page.get_by_role("radio", name=strategy).click()
        settle(page)
