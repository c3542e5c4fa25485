"""A connection that hangs, is cut, or does not pass PNC's own routes on."""

from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.browser.driving import POST, drawn, from_more, press, settle, status
from tests.browser.scenes import button, open_tables, play


def streamlit_socket(page):
    """Reload the page. Returns a list that holds the page's end of Streamlit's websocket."""
    sockets = []
    page.route_web_socket(
        "**/_stcore/stream", lambda ws: (sockets.append(ws), ws.connect_to_server())
    )
    page.reload()
    settle(page)
    return sockets


def test_an_unanswered_edit_asks_before_the_page_is_left_and_outlasts_a_reload(visit):
    page, asked = open_tables(visit("/build")), []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    field = page.get_by_label("Intrinsic value of A", exact=True)
    field.click()  # a browser asks only someone who has touched the page
    page.route(POST, lambda route: None, times=1)  # it never arrives
    field.fill("9")
    with page.expect_request(POST):
        field.press("Enter")
    page.reload()
    expect(field).to_have_value("9")
    settle(page)
    page.reload()
    assert asked == ["beforeunload"]


def test_with_no_connection_a_file_that_is_asked_for_three_times_comes_once(visit):
    page, files = visit("/"), []
    page.on("download", lambda file: files.append(file.suggested_filename))
    from_more(page, "Export")
    settle(page)
    page.route(POST, lambda route: route.abort())
    for _ in range(3):
        button(page, "SVG").click()
    expect(page.get_by_role("dialog")).to_contain_text("It is saved when it comes")
    expect(page.get_by_text("No connection.")).to_be_visible()
    page.unroute(POST)
    settle(page)
    assert len(files) == 1
    expect(page.get_by_text("No connection.")).to_have_count(0)


def test_changing_the_strategy_sends_streamlit_nothing(visit):
    page, frames = visit("/?example=karate"), []
    page.on("websocket", lambda ws: ws.on("framesent", lambda frame: frames.append(frame)))
    page.reload()
    settle(page)
    before = len(frames)
    for strategy in ("Optimal", "Single price", "Greedy") * 2:
        play(page, strategy)
        expect(page.locator(".pnc-head")).to_contain_text(strategy)
    assert 0 < before == len(frames)


def test_a_connection_that_streamlit_gives_up_comes_back_at_the_same_step(visit):
    page = visit("/?example=les-miserables")
    sockets = streamlit_socket(page)
    press(page, "PageDown", 4)
    sockets[0].send("not a message")
    with page.expect_event("load"):
        page.get_by_role("button", name="Reload").click()
    expect(status(page)).to_contain_text("Round 2")
    assert len(drawn(page)) == 77


def test_a_page_that_streamlit_blanks_comes_back_at_the_same_step(browser, server):
    stray = ForwardMsg()
    stray.metadata.delta_path[:] = [0, 0, 9, 0, 0]
    stray.delta.new_element.html.body = "in no container"
    with browser.new_page() as page:  # not `visit`, which allows no script error
        errors = []
        page.on("pageerror", lambda error: errors.append(error.message))
        page.goto(f"{server.url}/?example=les-miserables")
        sockets = streamlit_socket(page)
        press(page, "PageDown", 4)
        sockets[0].send(stray.SerializeToString())
        expect(page.get_by_role("alert")).to_contain_text("This page has stopped.")
        with page.expect_event("load"):
            page.get_by_role("button", name="Reload").click()
        expect(status(page)).to_contain_text("Round 2")
        assert errors and all("delta path" in each for each in errors)


def test_the_refusal_of_a_file_lapses_with_the_next_choice_or_file(visit):
    page, refusal = visit("/"), "This table is too large."
    from_more(page, "Export")
    page.get_by_text("Table of values, round by round").click()
    for next_step in (page.get_by_label("Whole sale"), button(page, "Text")):
        settle(page)
        page.route(POST, lambda route: route.fulfill(json={"error": refusal}), times=1)
        button(page, "CSV").click()
        expect(page.get_by_text(refusal)).to_be_visible()
        next_step.click()
        settle(page)
        expect(page.get_by_text(refusal)).to_have_count(0)
