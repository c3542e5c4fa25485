"""Watching a sale."""

from io import BytesIO

import pytest
from PIL import Image, ImageChops, ImageStat
from playwright.sync_api import expect

from pnc.networks import EXAMPLES
from tests.browser.driving import (
    PHONE,
    PROJECTOR,
    downloading,
    drawn,
    from_more,
    go_to,
    in_state,
    press,
    settle,
    status,
)
from tests.browser.scenes import (
    button,
    click_node,
    enter,
    narration,
    open_network,
    play,
    revenue_so_far,
    values,
)


def overflow(page):
    return page.locator("[data-testid=stMain]").evaluate(
        "main => [main.scrollWidth - main.clientWidth, main.scrollHeight - main.clientHeight]"
    )


def test_a_round_has_three_beats_and_nobody_moves(visit):
    page = visit("/")
    expect(narration(page)).to_contain_text("A designer coat is for sale")
    play(page, "Optimal")
    spots = [(node["x"], node["y"]) for node in drawn(page).values()]
    press(page, "PageDown")
    expect(narration(page)).to_have_text(
        "The seller asks 3, less than some would pay, so that more people buy at once."
    )
    assert in_state(page, "buying") == []
    press(page, "PageDown")
    assert in_state(page, "buying") == list("ABCD")
    assert values(page)["E"] == "2"
    press(page, "PageDown")
    expect(narration(page)).to_have_text(
        "A, B, C and D buy at 3, which earns 4 × 3 = 12. A would have paid 5. "
        "E and F would each pay 1 less, because a friend now has it."
    )
    assert values(page)["E"] == "1"
    press(page, "PageDown")
    assert (in_state(page, "owner"), in_state(page, "waiting")) == (list("ABCD"), list("EF"))
    assert spots == [(node["x"], node["y"]) for node in drawn(page).values()]


@pytest.mark.journey
def test_every_way_to_move(visit):
    page = visit("/")
    for key, where in [
        ("End", "Round 3 of 3"),
        ("Home", "Start: 3 rounds to go"),
        ("ArrowRight", "Round 1 of 3"),
        ("PageUp", "Start: 3 rounds to go"),
    ]:
        press(page, key)
        expect(status(page)).to_have_text(where)
    from_more(page)
    page.get_by_label("Whole rounds").check()
    page.get_by_label("Autoplay speed").select_option("4")
    press(page, "Escape")
    button(page, "Next").click()
    press(page, "PageDown")
    expect(revenue_so_far(page)).to_have_text("11")
    button(page, "Back").click()
    expect(revenue_so_far(page)).to_have_text("5")
    button(page, "Go to round 3").click()
    expect(revenue_so_far(page)).to_have_text("13")
    page.get_by_label("Step", exact=True).click(position={"x": 2, "y": 10})
    expect(revenue_so_far(page)).to_have_text("0")
    from_more(page, "Autoplay")
    expect(revenue_so_far(page)).to_have_text("13")


def test_keys_leave_typing_alone(visit):
    page = visit("/")
    from_more(page, "More strategies", "Your prices")
    settle(page)
    enter(page, "Your prices", "2")
    press(page, "Home")
    page.keyboard.type("3, ")
    for key in ("End", "ArrowLeft", "ArrowRight", "PageDown"):
        press(page, key)
    expect(status(page)).to_have_text("Start: 1 round to go")
    press(page, "Enter")
    expect(status(page)).to_have_text("Start: 2 rounds to go")
    press(page, "PageDown", 2)
    expect(revenue_so_far(page)).to_have_text("12")


def test_selecting_explains_a_value(visit):
    page = visit("/?step=4")
    explanation = page.get_by_role("group", name="Explanation")
    click_node(page, "B")
    expect(explanation).to_contain_text("B would pay 2:0 intrinsic + 1 for C + 1 for D")
    click_node(page, "A")
    expect(explanation).to_contain_text("A paid 5 in round 1")
    from_more(page)
    page.get_by_label("Whose value to explain").select_option("E")
    button(page, "Explain this person’s value").click()
    expect(explanation).to_contain_text("E would pay 1:")
    expect(explanation).to_be_focused()
    press(page, "Escape")
    expect(explanation).to_be_hidden()


def test_the_table_of_people_says_what_the_picture_shows(visit):
    page = visit("/?step=3")
    table = page.get_by_role("table", name="people")

    def rows():
        return table.evaluate("t => [...t.rows].map(r => [...r.cells].map(c => c.textContent))")

    assert rows()[:3] == [
        ["Person", "Value", "State", "Friends"],
        ["A", "5", "buying now at 5", "B, C, D, E, F"],
        ["B", "2", "waiting, fell from 3", "A, C, D"],
    ]
    open_network(page, EXAMPLES["karate"].title)
    press(page, "End")
    expect(narration(page)).to_contain_text("get it free, and the seller earns nothing more")
    states = [row[2] for row in rows()[1:]]
    assert (len(states), states.count("owner, got it free")) == (34, 18)
    assert rows()[12][3] == "#0 (weight 3)"
    open_network(page, EXAMPLES["friends-and-rivals"].title)
    assert [row[4] for row in rows()] == ["Intrinsic value", *"123011"]


def test_a_phone_shows_both_strategies_figures_and_either_picture(visit):
    page = visit("/?versus=optimal&step=2", PHONE)
    for figure in page.locator(".pnc-revenue").all():
        expect(figure).to_be_in_viewport(ratio=1)
    button(page, "Show Optimal").tap()
    expect(narration(page, 1)).to_be_in_viewport()
    assert in_state(page, "buying", 1) == list("ABCD")
    button(page, "Show Greedy").tap()
    expect(narration(page, 1)).to_be_hidden()


@pytest.mark.parametrize("size", [PHONE, PROJECTOR])
def test_a_caveat_stays_in_view_for_the_whole_sale(visit, size):
    page = visit("/?strategy=geometric", size)
    for key in ("PageDown", "End", "Home"):
        press(page, key)
        expect(page.get_by_text("not in the paper, not peer-reviewed")).to_be_in_viewport(ratio=1)
        assert overflow(page)[0] == 0


@pytest.mark.parametrize("other", ["optimal", "geometric"])
def test_a_phones_legend_is_clear_of_the_steps_whatever_the_other_heading_holds(visit, other):
    page = visit(f"/?versus={other}&step=2", (360, 640))
    page.wait_for_function("""() => {
        const box = (part) => document.querySelector(part).getBoundingClientRect();
        return box(".pnc-pane:not(.pnc-behind) .pnc-legend").bottom <= box(".pnc-steps").top + 1;
    }""")


def test_two_strategies_step_together(visit):
    page = visit("/")
    from_more(page, "Side by side", "Optimal")
    settle(page)
    press(page, "PageDown", 2)
    assert (in_state(page, "buying"), in_state(page, "buying", 1)) == (["A"], list("ABCD"))
    expect(narration(page, 1)).to_contain_text("Optimal: A, B, C and D buy")
    press(page, "End")
    expect(page.locator(".pnc-revenue b")).to_have_text(["13", "14"])
    assert overflow(page) == [0, 0]


def test_every_example_fits_a_projector_without_overlap(visit):
    page = visit("/", PROJECTOR)
    for example in EXAMPLES.values():
        open_network(page, example.title)
        assert overflow(page) == [0, 0], example.name
        overlaps = page.locator(".pnc-graph").evaluate(
            """({ view: { frame: { xs, ys, radius, names } } }) => {
                const near = (a, b) => Math.hypot(xs[a] - xs[b], ys[a] - ys[b]) < 2 * radius;
                const meet = (a, b) =>
                    2 * Math.abs(a.x - b.x) < a.w + b.w && 2 * Math.abs(a.y - b.y) < a.h + b.h;
                const pairs = (all, test) =>
                    all.flatMap((a, i) => all.slice(0, i).filter((b) => test(a, b))).length;
                return pairs([...xs.keys()], near) + pairs(names, meet);
            }"""
        )
        assert overlaps == 0, example.name
        nodes = drawn(page).values()
        assert len(nodes) > 20 or all(node["labelled"] for node in nodes), example.name


def test_full_screen_has_larger_type(visit):
    page = visit("/")

    def type_size():
        return narration(page).evaluate("text => parseFloat(getComputedStyle(text).fontSize)")

    usual = type_size()
    button(page, "Full screen").click()
    expect(page.locator(".st-key-nav")).to_be_hidden()
    assert type_size() > 1.2 * usual
    press(page, "PageDown")
    expect(status(page)).to_have_text("Round 1 of 3")
    button(page, "Full screen").click()
    expect(page.locator(".st-key-nav")).to_be_visible()


def test_a_phone_works_by_touch(visit):
    page = visit("/", PHONE)
    expect(button(page, "Next")).to_be_in_viewport()
    for _ in range(2):
        button(page, "Next").tap()
    assert in_state(page, "buying") == ["A"]
    page.touchscreen.tap(*(drawn(page)["E"][axis] for axis in "xy"))
    expect(page.get_by_role("group", name="Explanation")).to_contain_text("E would pay 2")
    expect(page.get_by_role("group", name="Explanation")).to_be_in_viewport(ratio=0.99)
    for title in ("Build", "Compare", "Play"):
        go_to(page, title)
        assert overflow(page)[0] == 0, title


@pytest.mark.parametrize(("motion", "moving"), [("reduce", False), ("no-preference", True)])
def test_reduced_motion_is_honoured(visit, motion, moving):
    page = visit("/", reduced_motion=motion)
    progress = button(page, "Next").evaluate(
        "next => (next.click(), document.querySelector('.pnc-graph').view.look.progress)"
    )
    assert (progress < 1) == moving


def test_the_saved_picture_matches_the_screen(visit):
    page = visit("/?step=3")
    from_more(page, "Export")
    with downloading(page) as files:
        button(page, "PNG").click()
    press(page, "Escape")
    saved = Image.open(files[0]).convert("RGB")
    assert saved.width >= 3000
    pane, graph = (page.locator(part).bounding_box() for part in (".pnc-pane", ".pnc-graph"))
    margin = 12
    scale = saved.width / (pane["width"] + 2 * margin)
    left, top = (graph[axis] - pane[axis] + margin for axis in "xy")
    box = [round(scale * at) for at in (left, top, left + graph["width"], top + graph["height"])]

    def difference():
        screen = Image.open(BytesIO(page.screenshot(clip=graph))).convert("RGB")
        small = (screen.width // 4, screen.height // 4)
        change = ImageChops.difference(saved.crop(box).resize(small), screen.resize(small))
        return sum(ImageStat.Stat(change).mean)

    same = difference()
    press(page, "Home")
    assert same < difference() / 3
