"""Drawing a network by hand."""

from playwright.sync_api import expect

from tests.browser.driving import LAPTOP, PHONE, choose, downloading, drawn, go_to, settle, upload
from tests.browser.scenes import (
    button,
    click_node,
    drag,
    draw,
    enter,
    expect_scores,
    places,
    spot,
    values,
)

ROW = [(0.2, 0.3), (0.5, 0.3), (0.8, 0.3)]


def as_text(page):
    button(page, "Text").click()
    return page.get_by_label("The network as text")


def test_drawing_from_blank(visit):
    page = visit("/build", LAPTOP)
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
    page = visit("/build", LAPTOP)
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
    assert as_text(page).input_value().endswith("E F\nAnn Bob")


def test_undo_and_redo_cover_edits_examples_and_files(visit):
    page = visit("/build", LAPTOP)
    states = [drawn(page)]
    for change in (
        lambda: enter(page, "Intrinsic value of A", "7"),
        lambda: drag(page, drawn(page)["F"], spot(page, 0.05, 0.9)),
        lambda: choose(page, "Example", "A spider"),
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
    page = visit("/build", LAPTOP)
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
