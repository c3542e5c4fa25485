"""Being the seller, and Why?."""

import random
import time
from fractions import Fraction

import pytest
from playwright.sync_api import expect

import pnc
from pnc.formats import link
from pnc.lessons import CHALLENGES
from pnc.model.amounts import format_amount
from pnc.networks import example
from pnc.playing import Pricer
from pnc.scenario import SELLER, Scenario
from pnc.views.player import player_html
from pnc.views.seller import whole_game
from tests import oracle
from tests.browser.driving import (
    PHONE,
    POST,
    Server,
    drawn,
    go_to,
    holding_requests,
    in_state,
    press,
    settle,
    status,
)
from tests.browser.scenes import button, enter, expect_scores, narration, play, revenue_so_far
from tests.markets import plain

SMALL_PHONE = (390, 664)


def selling(name="clique-and-triangle", **more):
    return f"/?s={link.encode(Scenario(example(name).market, strategy=SELLER, **more))}"


def post(page, *prices):
    for price in prices:
        button(page, f"Price {price}").click()
        button(page, "Post").click()


def expect_game(page, market, prices):
    values, links = plain(market)
    waiting = set(values).difference(*oracle.play(values, links, prices))
    worth = oracle.worth(values, links, waiting)
    expect(revenue_so_far(page)).to_have_text(format_amount(oracle.revenue(values, links, prices)))
    sensible = sorted(set(worth.values()) - {0}, reverse=True)
    expect(page.locator(".pnc-prices button")).to_have_text(list(map(format_amount, sensible)))
    shown = {
        name: node["value"] for name, node in drawn(page).items() if node["state"] == "waiting"
    }
    assert shown == {name: format_amount(value) for name, value in worth.items()}
    return sensible


def walk(page, market, prices, dice, moves):
    for _ in range(moves):
        sensible = expect_game(page, market, prices)
        if prices and (not sensible or dice.random() < 0.25):
            button(page, "Take back").click()
            prices.pop()
        elif dice.random() < 0.5:
            prices.append(dice.choice(sensible[:4]))
            post(page, prices[-1])
        else:
            prices.append(dice.choice(sensible) + dice.choice([Fraction(-1, 3), Fraction(1, 2)]))
            page.get_by_label("Next price").fill(str(prices[-1]))
            press(page, "Enter")
    expect_game(page, market, prices)


def test_random_games_go_on_while_the_server_is_away_and_are_caught_up(visit):
    market, prices, dice = example("karate").market, [], random.Random(1)
    with Server() as server:
        page = visit(server.url + selling("karate"))
        walk(page, market, prices, dice, 6)
        server.stop()
        expect(page.locator(".pnc-offline")).to_be_visible()
        walk(page, market, prices, dice, 14)
        server.start()
        expect(page.locator(".pnc-offline, .pnc-unanswered")).to_have_count(0, timeout=90_000)
        settle(page)
        expect_game(page, market, prices)
        other = page.context.new_page()
        other.goto(page.url)
        expect_game(other, market, prices)


@pytest.mark.parametrize(
    ("route", "market"),
    [
        (selling(), example("clique-and-triangle").market),
        ("/lessons?challenge=beat-greedy", CHALLENGES["beat-greedy"].start().market),
    ],
    ids=["play", "challenge"],
)
def test_late_answers_and_a_hasty_reload_leave_the_game_where_it_stands(visit, route, market):
    page = visit(route)
    page.on("dialog", lambda dialog: dialog.accept())
    with holding_requests(page):
        post(page, 5, 2)
    settle(page)
    expect_game(page, market, [5, 2])
    page.route(POST, lambda route: None, times=1)  # it never arrives
    with page.expect_request(POST):
        button(page, "Take back").click()
    page.reload()
    settle(page)
    expect_game(page, market, [5])


@pytest.mark.parametrize("size", [PHONE, (1024, 768)], ids=["touch", "mouse"])
def test_a_double_press_takes_back_one_price_and_start_over_can_be_undone(visit, size):
    page = visit("/lessons?challenge=beat-greedy", size)
    market = CHALLENGES["beat-greedy"].start().market

    def press_twice(name):
        box = button(page, name).bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        if size == PHONE:
            # Stamped, so that a busy machine cannot draw the two taps apart.
            session, began = page.context.new_cdp_session(page), time.time()
            touches = [("touchStart", [{"x": x, "y": y}]), ("touchEnd", [])] * 2
            for number, (kind, points) in enumerate(touches):
                touch = {"type": kind, "touchPoints": points, "timestamp": began + number / 15}
                session.send("Input.dispatchTouchEvent", touch)
        else:
            page.mouse.dblclick(x, y)
        settle(page)

    post(page, 5)
    for _ in range(2):
        enter(page, "Next price", "9")
    press_twice("Take back")
    expect(status(page)).to_have_text("Round 2 of 2 so far")
    press_twice("Start over")
    expect_game(page, market, [])
    button(page, "Undo").click()
    settle(page)
    page.reload()
    expect_game(page, market, [5, 9])


def test_past_the_map_the_server_answers(visit):
    market, prices, page = example("les-miserables").market, [], visit(selling("les-miserables"))
    walk(page, market, prices, random.Random(2), 5)
    with holding_requests(page):
        button(page, "See the optimum").click()
        expect(page.get_by_text("Waiting for the server…")).to_be_visible()
    expect(page.locator(".pnc-verdict")).to_contain_text(f"earn {int(pnc.solve(market).revenue):,}")


@pytest.mark.journey
def test_trying_posting_and_the_review(visit):
    page = visit("/")
    play(page, "Be the seller")
    expect(button(page, "Why?")).to_have_count(0)
    page.get_by_label("Next price").fill("5")
    expect(narration(page)).to_have_text("If you post 5, then A would buy, and you would earn 5.")
    assert in_state(page, "tempted") == ["A"]
    press(page, "Enter", 2)
    expect(status(page)).to_have_text("Round 1 of 1 so far")
    expect(page.locator(".pnc-seller [role=alert]")).to_be_empty()
    page.get_by_label("Next price").fill("2.5")
    button(page, "Take back").click()
    expect(narration(page)).to_contain_text("If you post 2.5, then A, B, C and D would buy")

    bars = page.locator(".pnc-bars")
    bars.click(position={"x": bars.evaluate("({ bars }) => bars.bars[1].x + 5"), "y": 60})
    button(page, "Post").click()
    expect(revenue_so_far(page)).to_have_text("12")
    enter(page, "Next price", "cheap")
    expect(page.locator(".pnc-seller [role=alert]")).to_contain_text("not a number")
    expect(page.locator(".pnc-scores")).to_have_count(0)

    page.get_by_label("Next price").fill("0.5")
    button(page, "Post").dblclick()
    expect_scores(page, 13, 13, 14, 12)
    marks = ["Price 3 No price was better.", "Price 0.5 With 1 here, the whole sale could"]
    expect(page.locator(".pnc-marks li")).to_contain_text(marks)
    button(page, "Start over").click()
    button(page, "See the optimum").click()
    expect(page.locator(".pnc-verdict")).to_contain_text("14, and that is still within reach")


@pytest.mark.parametrize(
    ("route", "size"),
    [
        (selling("karate"), SMALL_PHONE),
        (selling("karate", versus="greedy"), SMALL_PHONE),
        (selling("karate", versus="greedy"), (1024, 768)),
        ("/lessons?challenge=first-sale", SMALL_PHONE),
    ],
    ids=["phone", "phone with a rival", "projector with a rival", "challenge"],
)
def test_the_game_and_its_verdict_are_in_one_view(visit, route, size):
    page = visit(route, size)
    first, graph = page.locator(".pnc-prices button").first, page.locator(".pnc-graph").first
    places = set()
    while first.is_visible():
        places.add(button(page, "Post").bounding_box()["y"])
        for part in (graph, first, button(page, "Post")):
            expect(part).to_be_in_viewport(ratio=0.99)
        assert graph.bounding_box()["height"] >= 140
        first.click()
        button(page, "Post").click()
    settle(page)
    assert len(places) == 1
    tracks = page.locator(".pnc-scores li").evaluate_all("all => all.map(li => li.offsetWidth)")
    assert max(tracks) - min(tracks) <= 1
    verdicts = page.locator(".pnc-verdict, .pnc-standing, .pnc-marks").all()
    restart = button(page, "Try again" if "challenge" in route else "Start over")
    for part in (graph, *verdicts, restart):
        expect(part).to_be_in_viewport(ratio=0.99)


def test_a_long_review_leaves_its_buttons_in_view_on_a_small_phone(visit):
    page = visit("/?example=karate&beat=greedy", (375, 553))
    for price in ("38", "21", "11"):
        enter(page, "Next price", price)
    button(page, "Give up").click()
    expect(page.locator(".pnc-review")).to_contain_text("The best prices are 48, 42, 33, 25")
    onward, more = button(page, "Compare the strategies"), button(page, "More")
    for part in (onward, button(page, "Start over"), more):
        expect(part).to_be_in_viewport(ratio=0.99)
    assert onward.bounding_box()["y"] + onward.bounding_box()["height"] <= more.bounding_box()["y"]
    go_to(page, "Build")
    for figure in page.locator(".pnc-scores b").all():
        expect(figure).to_be_in_viewport(ratio=1)


def test_why_lists_the_rounds_alternatives(visit):
    page = visit("/?step=1")
    button(page, "Why?").click()
    expect(page.locator(".pnc-alternatives li")).to_have_text(
        ["Price 5: 13", "Price 3: 14 best", "Price 2: 12"]
    )
    expect(page.locator(".pnc-alternatives")).to_contain_text("3 instead of 5 would earn 1 more")
    press(page, "End")
    expect(page.locator(".pnc-alternatives")).to_contain_text("prices before it would earn 14")
    page = visit("/?example=les-miserables&step=1")
    button(page, "Why?").click()
    best = pnc.solve(example("les-miserables").market).revenue
    expect(page.locator(".pnc-alternatives")).to_contain_text(f": {int(best):,} best")


def test_the_offline_player_sells_and_says_why(visit, tmp_path):
    scenario = example("clique-and-triangle")
    (path := tmp_path / "player.html").write_bytes(
        player_html(scenario, Pricer(1).compare(scenario))
    )
    page = visit(path.as_uri())
    press(page, "PageDown")
    button(page, "Why?").click()
    expect(page.locator(".pnc-alternatives li")).to_have_count(3)
    page.get_by_label("Strategy").select_option(label="Be the seller")
    expect(page.locator(".pnc-scores:visible")).to_have_count(0)
    post(page, 3, 1)
    expect(page.locator(".pnc-verdict")).to_contain_text("You earned 14, the optimum")


def test_a_game_without_best_totals_ends_with_no_review(visit, tmp_path, monkeypatch):
    scenario = Scenario(example("clique-and-triangle").market, strategy=SELLER)
    monkeypatch.setattr("pnc.views.player.whole_game", lambda *told: whole_game(*told, False))
    (path := tmp_path / "player.html").write_bytes(
        player_html(scenario, Pricer(1).compare(scenario))
    )
    page = visit(path.as_uri())
    post(page, 5)
    expect(button(page, "See the optimum")).to_have_count(0)
    post(page, 1)
    expect(page.locator(".pnc-review")).to_have_text("You earned 10. Nobody is left who would pay.")
    expect(button(page, "Why?")).to_have_count(0)
