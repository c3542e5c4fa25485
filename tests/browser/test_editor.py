"""Drawing a network by hand."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    LAPTOP,
    PHONE,
    downloading,
    drawn,
    go_to,
    open_panel,
    settle,
    upload,
)
from tests.browser.scenes import (
    button,
    click_node,
    drag,
    draw,
    enter,
    expect_scores,
    open_network,
    open_tables,
    places,
    spot,
    values,
)

ROW = [(0.2, 0.3), (0.5, 0.3), (0.8, 0.3)]


def as_text(page):
    button(page, "Text").click()
    return page.get_by_label("The network as text")


def refusal(page):
    return page.locator(".pnc-refusal:visible")


@pytest.mark.journey
def test_drawing_from_blank(visit):
    page = open_tables(visit("/build", LAPTOP))
    draw(page, ROW, ["AB", "BC"])
    expect_scores(page, 2, 3, 3)
    before = places(page)

    click_node(page, "A")
    enter(page, "Name", "Zoë")
    click_node(page, "Zoë")
    enter(page, "Intrinsic value", "0.5")
    page.mouse.click(**spot(page, 0.65, 0.3))
    enter(page, "Weight", "3")
    assert values(page) == {"Zoë": "1.5", "B": "4", "C": "3"}
    assert list(places(page).values()) == list(before.values())
    expect(page.get_by_label("Intrinsic value of Zoë")).to_have_value("0.5")
    expect(as_text(page)).to_have_value("Zoë B\nB C 3\nZoë = 0.5")

    target = spot(page, 0.7, 0.7)
    drag(page, drawn(page)["C"], target)
    settle(page)
    assert abs(drawn(page)["C"]["y"] - target["y"]) < 2
    click_node(page, "Zoë")
    page.keyboard.press("Delete")
    expect_scores(page, 6, 6, 6)
    after = places(page)
    assert after["B"] == before["B"]
    go_to(page, "Play")
    assert places(page) == after


def test_text_tables_and_canvas_agree(visit):
    page = open_tables(visit("/build", LAPTOP))
    before = places(page)
    text = as_text(page)
    text.click()
    page.keyboard.press("Control+End")
    page.keyboard.type("\nAnn E 2\n")
    settle(page)
    assert values(page)["E"] == "4"
    assert places(page).items() >= before.items()

    page.keyboard.type("Ann F lots\n")
    expect(page.locator(".pnc-editor [role=alert]")).to_contain_text("Line 11")
    button(page, "Links").click()
    expect(page.get_by_label("Weight of Ann – E")).to_have_value("2")
    assert as_text(page).input_value().endswith("Ann F lots\n")

    button(page, "Links").click()
    button(page, "Delete Ann – E").click()
    page.get_by_label("New link from").fill("Ann")
    enter(page, "New link to", "Bob")
    assert values(page).items() >= {"Ann": "1", "Bob": "1", "E": "2"}.items()
    assert as_text(page).input_value().endswith("Ann E 2\nAnn F lots\n")
    text.fill(text.input_value().replace("lots", "3"))
    button(page, "Apply").click()
    settle(page)
    assert values(page).items() >= {"Ann": "4", "Bob": "1", "E": "2"}.items()
    assert text.input_value().endswith("E F\nAnn Bob\nAnn F 3")


def test_lines_typed_before_a_weight_is_answered_keep_it(visit):
    page = open_tables(visit("/build", LAPTOP))
    page.context.set_offline(True)
    button(page, "Links").click()
    page.get_by_label("Weight of A – B").fill("9")
    as_text(page).press("Control+End")
    page.keyboard.type("\nX A 2\nY X\n")
    page.context.set_offline(False)
    settle(page)
    assert values(page).items() >= {"B": "11", "X": "3", "Y": "1"}.items()
    assert as_text(page).input_value().startswith("A B 9\n")


def test_undo_and_redo_cover_edits_examples_and_files(visit):
    page = open_tables(visit("/build", LAPTOP))
    states = [drawn(page)]
    for change in (
        lambda: enter(page, "Intrinsic value of A", "7"),
        lambda: drag(page, drawn(page)["F"], spot(page, 0.05, 0.9)),
        lambda: open_network(page, "A spider"),
        lambda: upload(page, "pair.csv", b"source,target\nx,y\n"),
    ):
        change()
        settle(page)
        states.append(drawn(page))

    def shows(state):
        settle(page)
        return (values(page), places(page)) == tuple(
            {name: node[field] for name, node in state.items()} for field in ("value", "at")
        )

    for state in states[-2::-1]:
        button(page, "Undo").click()
        assert shows(state)
    expect(button(page, "Undo")).to_be_disabled()
    for state in states[1:]:
        page.keyboard.press("Control+Shift+Z")
        assert shows(state)


def test_twenty_quick_edits_all_arrive(visit):
    page = open_tables(visit("/build", LAPTOP))
    draw(page, [(0.1 + 0.2 * (place % 5), 0.1 + 0.22 * (place // 5)) for place in range(20)], [])
    page.reload()
    settle(page)
    assert list(drawn(page)) == list("ABCDEFGHIJKLMNOPQRST")
    with downloading(page) as files:
        button(page, "Save picture").click()
    assert files[0].read_bytes().startswith(b"\x89PNG")


def test_drawing_with_a_finger(visit):
    page = visit("/build", PHONE)
    button(page, "Start blank").tap()
    settle(page)
    start, end = spot(page, 0.25, 0.4), spot(page, 0.75, 0.4)
    for point in (start, end):
        page.touchscreen.tap(**point)
        settle(page)
    finger = page.context.new_cdp_session(page)
    for kind, points in (
        ("touchStart", [start]),
        ("touchMove", [spot(page, 0.5, 0.4)]),
        ("touchMove", [end]),
        ("touchEnd", []),
    ):
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect_scores(page, 2, 2, 2)


def test_ctrl_z_in_a_field_is_one_undo_in_every_view(visit):
    page = open_tables(visit("/build", LAPTOP))
    text, cell = page.get_by_label("The network as text"), page.get_by_label("Intrinsic value of A")

    def views():
        settle(page)
        return values(page), cell.input_value(), text.input_value()

    start = views()
    enter(page, "Intrinsic value of A", "7")
    edited = views()
    page.keyboard.press("Control+z")
    assert views() == start != edited
    page.keyboard.press("Control+y")
    assert views() == edited

    as_text(page).press("Control+End")
    page.keyboard.type("\nB = 4\n")
    assert views()[0]["B"] == "7"
    page.keyboard.press("Control+z")
    assert views() == edited
    page.keyboard.type("x")
    page.keyboard.press("Control+z")  # takes back only the typing
    assert views() == edited


def test_refused_lines_outlast_a_drag_and_undo(visit):
    page = open_tables(visit("/build", LAPTOP))
    text = as_text(page)
    typed = text.input_value() + "\nP Q\nQ R 2x\nR S\nS T"
    text.fill(typed)
    drag(page, drawn(page)["F"], spot(page, 0.05, 0.9))
    settle(page)
    button(page, "Undo").click()
    settle(page)
    expect(text).to_have_value(typed)
    expect(refusal(page)).to_contain_text('"2x"')
    text.fill(typed.replace("2x", "2"))
    button(page, "Apply").click()
    settle(page)
    assert values(page)["Q"] == "3"
    expect(refusal(page)).to_have_count(0)


def test_refused_lines_wait_with_their_own_network(visit):
    page = open_tables(visit("/build", LAPTOP))
    text = as_text(page)
    typed = text.input_value() + "\nP Q\nQ R 2x"
    text.fill(typed)
    button(page, "Apply").click()
    expect(refusal(page)).to_contain_text('"2x"')
    page.reload()
    expect(text).to_have_value(typed)
    open_network(page, "A spider")
    assert "P Q" not in text.input_value()
    expect(page.locator(".pnc-editor")).not_to_contain_text("2x")
    open_network(page, "A clique and a triangle")
    expect(text).to_have_value(typed)
    expect(refusal(page)).to_contain_text('"2x"')


def test_refused_fields_stay_to_be_mended(visit):
    page = open_tables(visit("/build", LAPTOP))
    page.get_by_label("New consumer's name").fill("Ann")
    enter(page, "New consumer's intrinsic value", "-2")
    expect(refusal(page)).to_contain_text("negative")
    expect(page.get_by_label("New consumer's intrinsic value")).to_have_value("-2")
    enter(page, "New consumer's intrinsic value", "2")
    assert values(page)["Ann"] == "2"

    button(page, "Links").click()
    enter(page, "Weight of A – B", "5")
    page.get_by_label("New link from").fill("B")
    enter(page, "New link to", "A")
    expect(refusal(page)).to_contain_text("already linked, with weight 5")
    button(page, "Discard").click()

    click_node(page, "A")
    enter(page, "Name", "B")
    expect(refusal(page)).to_contain_text("already called")
    expect(page.get_by_label("Name", exact=True)).to_have_value("B")
    enter(page, "Name", "Bea")
    assert values(page)["Bea"] == "9"


def test_a_name_that_is_taken_offers_to_merge(visit):
    page = open_tables(visit("/build", LAPTOP))
    before = values(page)
    enter(page, "Name of A", "x" * 201)
    expect(refusal(page)).to_contain_text("200 characters")
    expect(button(page, "Merge them")).to_be_hidden()
    enter(page, "Name of A", "B")
    button(page, "Merge them").click()
    expect(page.locator(".pnc-floating-note")).to_contain_text('Merged "A" into "B".')
    settle(page)
    assert sorted(values(page)) == list("BCDEF")
    button(page, "Undo").click()
    settle(page)
    assert values(page) == before


def test_a_double_click_on_a_bin_deletes_one(visit):
    page = open_tables(visit("/build", LAPTOP))
    button(page, "Delete A").dblclick()
    settle(page)
    assert list(values(page)) == list("BCDEF")
    click_node(page, "E")
    button(page, "Delete").dblclick()
    settle(page)
    assert list(values(page)) == list("BCDF")


def test_a_click_elsewhere_waits_for_what_was_typed(visit):
    page = open_tables(visit("/build", LAPTOP))
    open_panel(page, "Download")
    for value in ("71", "72", "73"):
        page.get_by_label("Intrinsic value of A").fill(value)
        with downloading(page) as files:
            page.get_by_role("button", name="Consumers (CSV)").click()
        assert f"A,{value}" in files[0].read_text()
    page.get_by_label("Intrinsic value of A").fill("lots")
    page.get_by_role("link", name="Play").click()
    settle(page)
    expect(refusal(page)).to_contain_text("lots")
    page.get_by_label("Intrinsic value of A").fill("74")
    go_to(page, "Play")
    assert values(page)["A"] == "79"


def test_on_a_phone_a_refusal_sits_under_its_row(visit):
    page = open_tables(visit("/build", (390, 664)))
    enter(page, "Intrinsic value of F", "lots")
    cell = page.get_by_label("Intrinsic value of F")
    expect(cell).to_have_value("lots")
    for part in (cell, refusal(page)):
        expect(part).to_be_in_viewport(ratio=0.99)
    row, note = cell.bounding_box(), refusal(page).bounding_box()
    assert 0 <= note["y"] - row["y"] - row["height"] < 10
    expect(page.locator(".pnc-floating")).to_have_count(0)
    cell.press("Escape")
    expect(cell).to_have_value("0")
    expect(refusal(page)).to_have_count(0)
