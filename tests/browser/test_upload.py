"""The Build page's upload panel and downloads."""

import pytest
from playwright.sync_api import expect

import pnc
from tests.browser.driving import (
    ROOT,
    downloading,
    drawn,
    go_to,
    open_panel,
    press,
    settle,
    status,
    upload,
)
from tests.browser.scenes import card, open_network
from tests.formats.readings import facts
from tests.oracle import greedy, optimum, revenue, single

SMALL = ROOT / "tests" / "data" / "small"
MARKUP = ("<b>x</b>", "![a](b)", "$x$")


def told(page, kind):
    return page.locator(f".pnc-message-{kind}")


def values(page):
    return {name: node["value"] for name, node in drawn(page).items()}


def pick(page, label, option):
    box = page.get_by_role("combobox", name=label).last
    box.scroll_into_view_if_needed()
    settle(page)  # scrolling would close the list
    box.click()
    page.get_by_role("option", name=option, exact=True).click()
    settle(page)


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


def test_a_question_is_answered_on_the_spot_and_columns_can_be_changed(visit):
    page = visit("/build")
    upload(page, "repeats.gml", (SMALL / "repeated-pair.gml").read_bytes())
    expect(told(page, "info")).to_contain_text('"Oda" and "Pim"')
    assert sorted(drawn(page)) == list("ABCDEF")
    pick(page, "Your answer", "Add them up")
    assert values(page)["Oda"] == "7"
    expect(page.get_by_role("combobox", name="Take weights from")).to_have_value("value")
    pick(page, "Take weights from", "No column: all weigh 1")
    assert values(page)["Oda"] == "2"

    upload(page, "calls.csv", b"from,to,calls\nAnn,Bob,3\n")
    expect(page.get_by_role("combobox", name="Your answer")).to_have_count(0)
    expect(page.get_by_role("combobox", name="Role of column 3")).to_have_value("Weight")
    assert values(page) == {"Ann": "3", "Bob": "3"}
    open_network(page, "A clique and a triangle")
    expect(told(page, "success")).to_have_count(0)


def test_bad_input_keeps_the_network_and_its_advice_works(visit):
    page = visit("/build")
    before = values(page)
    upload(page, "signed.csv", b"source,target,weight\nAnn,Bob,-2\n")
    expect(told(page, "error")).to_contain_text("row 2 is negative")
    table = b"id,value\nA,10\nZed,4\n"
    upload(page, "people.csv", table)
    expect(told(page, "error")).to_contain_text("upload it as the table of values")
    assert values(page) == before

    upload(page, "people.csv", table, slot=1)
    expect(told(page, "success")).to_contain_text("Total intrinsic value 14")
    expect(page.get_by_text("only the consumer table names")).to_contain_text('"Zed"')
    expect(page.get_by_text("misses 5 consumers")).to_contain_text('"B"')
    assert values(page) == before | {"A": "15", "Zed": "4"}


def test_pasted_names_stay_text_and_every_download_reads_back(visit):
    page = visit("/build")
    a, b, c = MARKUP
    open_panel(page, "Upload")
    page.get_by_text("Paste from a spreadsheet").click()
    rows = f"{a}\t{b}\t1/3\n{b}\t{a}\t2\n{c}\t=1+1\t0,1\n007\t7\t1\n"
    page.get_by_role("textbox", name="Pasted rows").fill(rows)
    page.get_by_role("button", name="Read the rows").click()
    expect(told(page, "info")).to_contain_text(f'"{a}" and "{b}"')
    pick(page, "Your answer", "Keep the smallest")
    expect(page.locator(".pnc-plan-cells").first).to_contain_text(f"{a}{b}{c}")
    upload(page, "values.csv", f"id,{c},{b}\n{a},2/3,1\n{a}!,1,1\n".encode(), slot=1)
    pick(page, "Your answer", c)
    expect(page.get_by_text("only the consumer table names")).to_contain_text(f'"{a}!"')

    expected = pnc.Market.from_links(
        [(a, b, "1/3"), (c, "=1+1", "0.1"), ("007", "7", 1)], {a: "2/3", f"{a}!": 1}
    )
    open_panel(page, "Download")
    market = pnc.read(saved(page, "Scenario file"))
    assert facts(market) == facts(expected)
    for label in ("GraphML", "GEXF"):
        assert pnc.read(saved(page, label)) == market
    assert pnc.read(saved(page, "Links (CSV)"), saved(page, "Consumers (CSV)")) == market


def test_the_templates_can_be_uploaded(visit):
    page = visit("/build")
    open_panel(page, "Upload")
    page.get_by_text("Templates to fill in").click()
    links, matrix, table = (
        saved(page, label).read_bytes()
        for label in ("List of links", "Adjacency matrix", "Table of values")
    )
    upload(page, "links.csv", links)
    upload(page, "values.csv", table, slot=1)
    expect(told(page, "success")).to_contain_text("total intrinsic value 6.5")
    from_links = values(page)
    upload(page, "matrix.txt", matrix)
    expect(told(page, "success")).to_contain_text("adjacency matrix")
    assert values(page) == from_links

    upload(page, "blank.csv", b"id,value\nAnn,\nBob,1\n", slot=1)
    upload(page, "pair.txt", b"Kim Lee")
    expect(page.get_by_text("“blank.csv” was not applied")).to_be_visible()
    expect(told(page, "success")).to_contain_text("Read 2 consumers and 1 link")


def test_closing_a_panel_loses_no_question_report_table_or_refusal(visit):
    page = visit("/build")
    expect(page.locator("input[type=file]")).to_have_count(0)
    upload(page, "values.csv", b"id,value\nOda,10\n", slot=1)
    upload(page, "repeats.gml", (SMALL / "repeated-pair.gml").read_bytes())
    open_panel(page, "Set all")
    expect(told(page, "info")).to_contain_text("Open Upload to answer a question")
    page.get_by_label("Amount", exact=True).fill("-1")
    page.get_by_role("button", name="Set all intrinsic values").click()
    expect(told(page, "error")).to_contain_text("negative")
    open_panel(page, "Upload")
    expect(page.get_by_text("“values.csv” also applies")).to_be_visible()
    open_panel(page, "Set all")
    expect(told(page, "error")).to_contain_text("negative")
    expect(page.get_by_label("Amount", exact=True)).to_have_value("-1")

    open_panel(page, "Upload")
    page.get_by_role("button", name="Forget this table").click()
    pick(page, "Your answer", "Add them up")
    open_panel(page, "Download")
    open_panel(page, "Upload")
    expect(told(page, "success")).to_contain_text("Read ")
    assert values(page)["Oda"] == "7"


def test_an_unsure_survey_is_checked_merged_and_given_pseudonyms(visit):
    page = visit("/build")
    upload(page, "class.csv", b"Name,Q1,Q2,Age\nAda,Bo,Cy,20\nBo,ada,Cy,21\nCy,Bo,,19\n")
    expect(page.get_by_alt_text("The network as read")).to_be_visible()
    pick(page, "Role of column 4", "Value")
    page.get_by_role("button", name="Merge", exact=True).click()
    expect(page.get_by_text("3 consumers, 3 links")).to_be_visible()
    assert sorted(drawn(page)) == list("ABCDEF")
    page.get_by_role("button", name="Use this network").click()
    expect(told(page, "success")).to_be_visible()
    settle(page)
    assert values(page) == {"Ada": "22", "Bo": "23", "Cy": "21"}
    open_panel(page, "Download")
    page.get_by_role("button", name="Use pseudonyms").click()
    settle(page)
    open_panel(page, "Upload")
    expect(page.locator(".st-key-plan")).to_have_count(0)
    settle(page)
    assert sorted(drawn(page)) == ["Alder", "Aspen", "Beech"]


def test_pseudonyms_empty_the_boxes_that_hold_real_names(visit):
    page = visit("/build")
    upload(page, "Annabel.csv", b"id,value\nAnnabel,3\n", slot=1)
    page.get_by_text("Paste from a spreadsheet").click()
    page.get_by_label("Pasted rows").fill("Annabel: Bob, Cy")
    page.get_by_role("button", name="Read the rows").click()
    expect(told(page, "success")).to_contain_text(["Read 3 consumers"])
    open_panel(page, "Download")
    page.get_by_role("button", name="Use pseudonyms").click()
    expect(page.locator(".st-key-plan")).to_have_count(0)
    settle(page)
    open_panel(page, "Upload")
    expect(page.get_by_label("Pasted rows")).to_have_value("")
    expect(page.locator("body")).not_to_contain_text("Annabel")
