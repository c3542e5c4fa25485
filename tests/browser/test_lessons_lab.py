"""The 3SAT lab."""

import random
import re
from itertools import product

from playwright.sync_api import expect

from tests.browser.driving import drawn, settle, status


def click(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    settle(page)


def type_formula(page, formula):
    page.get_by_role("textbox", name="Formula").fill(formula)
    click(page, "Build it")


def upload(page, variables, clauses):
    lines = [f"p cnf {variables} {len(clauses)}"]
    lines += [" ".join(map(str, (*clause, 0))) for clause in clauses]
    page.get_by_test_id("stPopoverButton").filter(has_text="Open").click()
    file = {"name": "formula.cnf", "mimeType": "text/plain", "buffer": "\n".join(lines).encode()}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_role("textbox", name="Formula")).to_have_value(re.compile("∨"))
    page.keyboard.press("Escape")
    settle(page)


def boxes(page):
    return page.locator(".pnc-graph").evaluate("root => root.view.boxes.map((box) => box.label)")


def test_switches_and_the_search_on_a_typed_formula(visit):
    page = visit("/lessons?lab=sat")
    result = page.locator(".st-key-result")
    type_formula(page, "(rain or _sun_) and not rain")
    expect(result).to_contain_text("(rain ∨ _sun_) is false")
    assert boxes(page) == ["rain", "_sun_", "✗ (rain ∨ _sun_)", "✓ (¬rain)"]
    expect(status(page)).to_contain_text("Round 3 of 3")

    click(page, "_sun_")
    expect(result).to_contain_text("Every clause is true, and the prices earn exactly the target")
    expect(status(page)).to_contain_text("Round 4 of 4")
    assert drawn(page)["_sun_"]["state"] == "waiting"
    page.reload()
    expect(result).to_contain_text("Every clause is true")

    type_formula(page, "(rain or")
    expect(page.locator(".pnc-message-error")).to_contain_text("where a variable should be")
    expect(page.get_by_role("textbox", name="Formula")).to_have_value("(rain or")
    assert "rain" in drawn(page)

    type_formula(page, "p and not q")
    page.get_by_text("Tree (Theorem 3.7)").click()
    expect(page.locator(".st-key-notices")).to_contain_text("Padded: the tree needs 5 clauses")
    click(page, "Let the search decide")
    expect(result).to_contain_text("Satisfiable: the search's prices make p true and the rest")


def test_an_uploaded_formula_with_no_solution_goes_to_play_as_groups(visit):
    page = visit("/lessons?lab=sat&reduction=tree")
    upload(page, 3, list(product((1, -1), (2, -2), (3, -3))))
    result = page.locator(".st-key-result")
    expect(result).to_contain_text("553,153,940 people")
    click(page, "Let the search decide")
    expect(result).to_contain_text("Not satisfiable")
    expect(result).to_contain_text("553,154,275")
    click(page, "Open in Play")
    expect(page).to_have_title("Play · PNC")
    settle(page)
    assert len(drawn(page)) == 110


def test_a_long_search_can_be_stopped(visit):
    page = visit("/lessons?lab=sat")
    rng = random.Random(1)
    clauses = [
        [rng.choice((-1, 1)) * each for each in rng.sample(range(1, 36), 3)] for _ in range(150)
    ]
    upload(page, 35, clauses)
    page.get_by_role("button", name="Let the search decide").click()
    page.get_by_role("button", name="Stop", exact=True).click()
    expect(page.locator(".st-key-result")).to_contain_text("Undecided")
    expect(page.get_by_role("button", name="Search for")).to_be_visible()
