"""The 3SAT lab."""

from playwright.sync_api import expect

from tests.browser.driving import drawn, settle, status
from tests.browser.scenes import button


def upload(page, content):
    file = {"name": "formula.cnf", "mimeType": "text/plain", "buffer": content}
    page.get_by_label("DIMACS file").set_input_files(file)


def test_a_typed_formula_its_switches_and_files(visit):
    page = visit("/lessons?lab=sat")
    result, box = page.locator(".pnc-result"), page.get_by_role("textbox", name="Formula")
    box.fill("(rain or _sun_) and not rain")
    page.reload()  # before it has been entered
    button(page, "Build it").click()
    expect(result).to_contain_text("(rain ∨ _sun_) is false")
    expect(status(page)).to_contain_text("Round 3 of 3")

    page.get_by_role("switch", name="_sun_").click()
    expect(status(page)).to_contain_text("Round 4 of 4")
    page.reload()
    expect(result).to_contain_text("Every clause is true")
    assert "rain" not in page.url

    box.fill("(rain or")
    button(page, "Build it").click()
    error = page.locator(".pnc-message-error")
    expect(error).to_contain_text("where a variable should be")
    expect(box).to_have_value("(rain or")
    assert "rain" in drawn(page)

    upload(page, b"no formula")
    expect(error).to_contain_text("A DIMACS CNF file starts with")
    expect(error).to_be_in_viewport(ratio=1)
    upload(page, b"p cnf 2 2\n1 2 0\n-1 0")
    expect(box).to_have_value("(x1 ∨ x2)\n(¬x1)")
    settle(page)
    button(page, "Find the best prices").click()
    expect(result).to_contain_text("Satisfiable: the search's prices make x2 true")
    upload(page, b"no formula")
    expect(result).to_have_count(0)
    error.click()  # fails if anything covers it
