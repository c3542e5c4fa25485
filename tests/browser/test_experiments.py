"""The Experiments page, on a hosted server. tests/app has its jobs and records."""

import csv

import pytest
from playwright.sync_api import expect

from pnc.experiments import STUDIES
from pnc.networks import generate
from tests.browser.driving import PHONE, Server, downloading, drawn, settle

# Notes which marks are opened, instead of leaving the page for each.
HOLD_OPENINGS = """() => {
    const send = window.fetch;
    window.opened = [];
    window.fetch = (url, options) => {
        const body = JSON.parse(options.body);
        if (body.request.action?.do === "open mark") {
            window.opened.push(body.request.action.place);
            body.request.action = null;
        }
        return send(url, { ...options, body: JSON.stringify(body) });
    };
}"""
MARKS = """chart => {
    chart.scrollIntoView({ block: "center" });
    const area = chart.querySelector(".nsewdrag").getBoundingClientRect();
    const share = (value, { range: [low, high] }) => (value - low) / (high - low);
    return chart.data.flatMap((trace) => (trace.customdata ?? []).map((place, at) => ({
        place,
        caption: trace.hovertext[at].split(/<.?b>/)[1],
        x: area.left + area.width * share(trace.x[at], chart.layout.xaxis),
        y: area.bottom - area.height * share(trace.y[at], chart.layout.yaxis),
    })));
}"""


@pytest.fixture(scope="module")
def server(browser):
    with Server(PNC_PROFILE="hosted") as running:
        yield running


def run_sweep(page, **boxes):
    """The last box is left by the click itself, with no Enter."""
    page.get_by_role("radio", name="Your own study").click()
    settle(page)
    if page.locator(".pnc-design details").get_attribute("open") is None:
        page.get_by_text("Strategies and more settings").click()
    for label, text in boxes.items():
        page.locator(f"input[aria-label^='{label}']").fill(text)
    page.get_by_role("button", name="Run my study").click()


def marks(page):
    expect(page.locator(".scatterlayer .point").first).to_be_attached()
    settle(page)
    return page.locator(".js-plotly-plot").evaluate(MARKS)


def saved_rows(page):
    with downloading(page) as paths:
        page.get_by_role("button", name="Download CSV").click()
    return list(csv.DictReader(paths[0].read_text().splitlines()))


def test_a_click_opens_the_mark_that_the_tooltip_names(visit):
    page = visit("/experiments")
    page.get_by_role("button", name=STUDIES["barabasi-albert"].title).click()
    expect(page.get_by_role("button", name="Download CSV")).to_be_visible()
    every = marks(page)
    captions = {mark["place"]: mark["caption"] for mark in every}
    page.evaluate(HOLD_OPENINGS)
    for count, mark in enumerate(every[::5], 1):
        page.mouse.move(0, 0)
        expect(page.locator(".hovertext")).to_have_count(0)
        page.mouse.move(mark["x"], mark["y"])
        tooltip = page.locator(".hovertext").text_content()
        page.mouse.down()
        page.mouse.up()
        page.wait_for_function("count => opened.length === count", arg=count)
        # plotly covers the chart during a press, so the pointer must be on it again to leave it.
        page.mouse.move(mark["x"] + 1, mark["y"])
        assert tooltip.startswith(captions[page.evaluate("opened.at(-1)")])


def test_a_pressed_mark_opens_though_the_chart_is_due_to_be_redrawn(visit):
    page = visit("/experiments")
    run_sweep(page, Values="5, 8", Trials="1")
    expect(page.get_by_role("button", name="Download CSV")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_have_count(0)
    mark = max(marks(page), key=lambda each: each["x"])
    page.mouse.move(mark["x"], mark["y"])
    expect(page.locator(".hovertext")).to_contain_text("n = 8")
    page.mouse.down()
    page.locator(".pnc-chart").evaluate("chart => chart.style.width = '50%'")  # moves every mark
    settle(page)
    page.mouse.up()
    expect(page).to_have_title("Play · PNC")
    settle(page)
    assert len(drawn(page)) == 8


def test_typed_settings_and_results_outlast_a_reload_and_a_restart(visit, server):
    page = visit("/experiments")
    run_sweep(page, Values="6, 9", Trials="0")
    expect(page.locator(".pnc-design .pnc-message-error")).to_contain_text("from 1 to 1,000")
    page.get_by_role("checkbox", name="Lookahead").check()
    run_sweep(page, Trials="2")
    rows = saved_rows(page)
    assert len(rows) == 12

    page.get_by_role("textbox", name="Seed").fill("77")
    server.stop()
    server.start()
    page.reload()
    assert saved_rows(page) == rows
    page.get_by_text("Strategies and more settings").click()
    expect(page.get_by_role("textbox", name="Seed")).to_have_value("77")
    expect(page.get_by_role("checkbox", name="Lookahead")).to_be_checked()


def test_one_tap_opens_a_bar_and_a_swipe_does_not(visit):
    page = visit("/experiments", PHONE)
    run_sweep(page, Values="30, 40", Trials="1", Seconds="0")
    row = saved_rows(page)[0]
    assert page.evaluate("document.querySelector('[data-testid=stMain]').scrollWidth") <= PHONE[0]

    mark, touch = marks(page)[4], page.context.new_cdp_session(page)
    for kind, down in (("touchStart", 0), ("touchMove", 30), ("touchMove", 60), ("touchEnd", None)):
        points = [] if down is None else [{"x": mark["x"], "y": mark["y"] + down}]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    settle(page)
    expect(page).to_have_title("Experiments · PNC")

    mark = marks(page)[4]
    page.touchscreen.tap(mark["x"], mark["y"])
    expect(page).to_have_title("Play · PNC")
    settle(page)
    market = generate("erdos-renyi", {"n": 30}, int(row["seed"])).market
    starting = sorted(str(value) for value in market.amounts(market.start_values))
    assert sorted(node["value"] for node in drawn(page).values()) == starting


def test_a_find_is_shown_and_opens_in_build(visit):
    page = visit("/experiments")
    page.get_by_role("radio", name="Worst cases").click()
    page.get_by_role("textbox", name="Most people").fill("5")
    page.get_by_role("button", name="Start the hunt").click()
    expect(page.get_by_text("none is worse")).to_be_visible()
    settle(page)
    found = {name: node["value"] for name, node in drawn(page).items()}
    page.get_by_role("button", name="Open in Build").click()
    expect(page).to_have_title("Build · PNC")
    settle(page)
    assert {name: node["value"] for name, node in drawn(page).items()} == found
    assert len(found) == 5
