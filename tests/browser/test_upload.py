"""The Build page's upload panel and downloads."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    choose,
    downloading,
    drawn,
    give_file,
    go_to,
    open_panel,
    press,
    settle,
    status,
    upload,
)
from tests.browser.scenes import button, card, open_tables
from tests.oracle import greedy, optimum, revenue, single


def told(page, kind):
    return page.locator(f".pnc-message-{kind}")


def values(page):
    return {name: node["value"] for name, node in drawn(page).items()}


def saved(page, label):
    with downloading(page) as paths:
        page.get_by_role("button", name=label, exact=True).click()
    return paths[0]


@pytest.mark.journey
def test_a_survey_is_sold_compared_downloaded_and_uploaded_again(visit):
    survey = "Name,Friend 1,Friend 2,What would you pay?\n" + "".join(
        f"{row}\n" for row in ("Ann,Bob,Cy,2", "Bob,Cy,,2", "Cy,Di,,0", "Di,,,1/2", "Eve,,,4")
    )
    pairs = [("Ann", "Bob"), ("Ann", "Cy"), ("Bob", "Cy"), ("Cy", "Di")]
    network = {"Ann": 2, "Bob": 2, "Cy": 0, "Di": "1/2", "Eve": 4}, [(*pair, 1) for pair in pairs]
    right = {
        "greedy": revenue(*network, greedy(*network)),
        "optimal": optimum(*network),
        "single": revenue(*network, [single(*network)]),
    }

    def expect_revenues(page):
        go_to(page, "Compare")
        for strategy, amount in right.items():
            expect(card(page, strategy)).to_have_text(f"{float(amount):g}")

    page = visit("/build")
    upload(page, "class.csv", survey.encode())
    open_panel(page, "Download")
    downloaded = saved(page, "Links (CSV)").read_bytes()
    go_to(page, "Play")
    rounds = len(greedy(*network))
    press(page, "PageDown", 3 * rounds)
    expect(status(page)).to_have_text(f"Round {rounds} of {rounds}")
    expect_revenues(page)

    page = visit("/build")
    upload(page, "links.csv", downloaded)
    expect_revenues(page)


def test_pasted_names_stay_text_until_pseudonyms_leave_no_trace_of_them(visit):
    page = visit("/build")
    a, b, c = "<b>Annabel</b>", "![a](b)", "$x$"
    open_panel(page, "Upload")
    page.get_by_text("Paste from a spreadsheet").click()
    page.get_by_label("Pasted rows").fill(f"{a}\t{b}\t1\n{b}\t{a}\t2\n{c}\t{b}\t4\n")
    page.reload()
    settle(page)
    page.get_by_text("Paste from a spreadsheet").click()
    page.get_by_role("button", name="Read the rows").click()
    expect(told(page, "info")).to_contain_text(f'"{a}" and "{b}"')
    button(page, "Add them up").click()
    expect(page.locator(".pnc-column-cells").first).to_contain_text(f"{a}{b}{c}")
    expect(page.get_by_role("list", name="Names")).to_have_text(f"{a}{b}{c}")
    page.reload()
    expect(page.get_by_text("Total weight 7")).to_be_visible()
    choose(page, "Role of column 3", "Ignore")
    button(page, "Use this network").click()
    settle(page)
    assert values(page) == {a: "2", b: "3", c: "1"}
    assert "Annabel" not in page.evaluate("JSON.stringify(sessionStorage)")

    open_tables(page).get_by_role("button", name="Text", exact=True).click()
    page.get_by_label("The network as text").fill("Annabel Bob lots")
    open_panel(page, "Download")
    page.get_by_role("button", name="Use pseudonyms").click()
    settle(page)
    assert sorted(drawn(page)) == ["Alder", "Aspen", "Beech"]
    open_panel(page, "Upload")
    expect(page.get_by_label("Pasted rows")).to_have_value("")
    assert "Annabel" not in page.get_by_label("The network as text").input_value()
    assert "Annabel" not in page.evaluate("JSON.stringify(sessionStorage)") + page.content()


def test_a_note_goes_at_the_next_action(visit):
    page = visit("/build")
    upload(page, "links.csv", b"from,to\nP,Q\nQ,R\n")
    page.get_by_role("button", name="Undo").click()
    settle(page)
    assert page.locator(".pnc-floating-note").text_content() == ""


def test_a_reload_says_that_it_has_dropped_a_large_draft(visit):
    page = visit("/build")
    rows = "".join(f"{'a' * 190}{n},{'a' * 190}{n + 1}\n" for n in range(2500))
    give_file(page, "large.csv", f"source,target\n{rows}".encode())
    expect(button(page, "Use this network")).to_be_visible()
    page.reload()
    expect(told(page, "error")).to_contain_text("“large.csv” is too large for this browser")
    button(page, "Cancel").click()
    assert len(drawn(page)) == 6


def test_a_form_keeps_its_text_and_its_refusal_while_its_panel_is_closed(visit):
    page = visit("/build")
    open_panel(page, "Set all")
    page.get_by_label("Amount", exact=True).fill("-1")
    page.keyboard.press("Enter")
    expect(told(page, "error")).to_contain_text("negative")
    open_panel(page, "Generate")
    expect(told(page, "error")).to_be_hidden()
    choose(page, "Family", "Path")
    page.get_by_role("slider").fill("7")
    open_panel(page, "Set all")
    expect(told(page, "error")).to_be_visible()
    expect(page.get_by_label("Amount", exact=True)).to_have_value("-1")
    open_panel(page, "Generate")
    page.get_by_role("button", name="Generate", exact=True).click()
    expect(page.get_by_label("Title")).to_have_value("Path (n = 7)")
