"""Upload, edit, step and compare."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    REAL_FILES,
    Server,
    choose,
    drawn,
    from_more,
    go_to,
    open_panel,
    press,
    settle,
    status,
    streamlit_run,
    upload,
)
from tests.browser.scenes import (
    AWKWARD_NAMES,
    ROUTES,
    button,
    card,
    enter,
    expect_scores,
    hard_network,
    narration,
    open_tables,
    query,
    revenue_so_far,
    values,
)
from tests.oracle import greedy, optimum, revenue, single


def do_the_main_job(page, between=lambda: None):
    upload(page, "club.csv", b"source,target,weight\nAnn,Bob,2\nBob,Cy,1\nCy,Di,3\nBob,Di,1\n")
    between()
    enter(open_tables(page), "Intrinsic value of Ann", "2/3")
    button(page, "Links").click()
    enter(page, "Weight of Bob – Cy", "4")
    network = (
        {"Ann": "2/3", "Bob": 0, "Cy": 0, "Di": 0},
        [("Ann", "Bob", 2), ("Bob", "Cy", 4), ("Cy", "Di", 3), ("Bob", "Di", 1)],
    )
    right = {
        "greedy": revenue(*network, greedy(*network)),
        "optimal": optimum(*network),
        "single": revenue(*network, [single(*network)]),
    }
    expect_scores(page, *right.values())

    go_to(page, "Play")
    assert values(page) == {"Ann": "8/3", "Bob": "7", "Cy": "7", "Di": "4"}
    rounds = len(greedy(*network))
    press(page, "PageDown", 3 * rounds)
    expect(status(page)).to_have_text(f"Round {rounds} of {rounds}")
    expect(revenue_so_far(page)).to_have_text(str(right["greedy"]))

    between()
    go_to(page, "Compare")
    for strategy, amount in right.items():
        expect(card(page, strategy)).to_have_text(str(amount))
    expect(page.locator(".js-plotly-plot .point").first).to_be_visible()


@pytest.mark.journey
def test_the_main_job_under_streamlit_run_and_across_restarts(visit):
    with streamlit_run() as server:
        page, addresses = visit(f"{server.url}/build"), []
        page.on("request", lambda request: addresses.append(request.url))

        def restart():
            server.stop()
            server.start()
            page.wait_for_selector("[data-test-connection-state=CONNECTED]")

        do_the_main_job(page, restart)
        assert not [each for each in (*addresses, page.url) if re.search("[?&]s=", each)]


def test_the_main_job_where_the_host_passes_none_of_our_routes_on(visit):
    page = visit("/build")
    page.route(re.compile("/pnc-"), lambda route: route.fulfill(status=404, body="Not found"))
    page.reload()
    settle(page)
    do_the_main_job(page)


@pytest.mark.journey
def test_compare_explains_the_gap_and_plays_any_strategy(visit):
    page = visit("/compare")
    expect(page.locator(".pnc-compare h1")).to_contain_text("The best prices earn 14.")
    expect(page.locator(".js-plotly-plot")).to_have_count(3)
    enter(page, "Your prices", "5, 1")
    expect(card(page, "own")).to_have_text("10")
    page.get_by_text("Show every strategy").click()
    expect(card(page, "lookahead")).to_have_text("14")
    expect(page.locator(".pnc-table").last).to_contain_text("Does not apply")
    page.locator("[data-strategy=optimal] button").click()
    expect(status(page)).to_have_text("Start: 2 rounds to go")


def test_generate_and_set_everything_at_once(visit):
    page = visit("/build")
    open_panel(page, "Generate")
    choose(page, "Family", "Cycle")
    button(page, "Generate").click()
    settle(page)
    assert set(values(page).values()) == {"2"}
    open_panel(page, "Set all")
    for amount, alert in (("1/3", 0), ("-1", 1)):
        enter(page, "Amount", amount)
        button(page, "Set all intrinsic values").click()
        settle(page)
        expect(page.locator(".pnc-message-error", has_text="negative")).to_have_count(alert)
        assert set(values(page).values()) == {"7/3"}


def test_a_bad_price_list_is_named_and_the_last_one_kept(visit):
    page = visit("/")
    from_more(page, "More strategies", "Your prices")
    settle(page)
    enter(page, "Your prices", "3, 1")
    enter(page, "Your prices", "3, $x$")
    expect(page.locator(".pnc-message-error")).to_contain_text('Price 2 is "$x$"')
    expect(status(page)).to_have_text("Start: 2 rounds to go")


@pytest.mark.parametrize("people", [{}, {"Solo": 3}, {"A": 0, "B": 0}])
def test_every_page_takes_a_network_without_links(visit, people):
    page = visit("/" + query([], people))
    press(page, "End")
    expect(revenue_so_far(page)).to_have_text(str(sum(people.values())))
    for title in ("Build", "Lessons", "Experiments", "Compare"):
        go_to(page, title)
    if people:
        expect(card(page, "optimal")).to_have_text(str(sum(people.values())))


@pytest.mark.parametrize("route", ROUTES)
def test_each_route_opens_an_example_on_a_cold_server(visit, route):
    with Server() as cold:
        page = visit(f"{cold.url}{route}?example=karate")
        expect(page).to_have_title(f"{route[1:].capitalize() or 'Play'} · PNC")
        go_to(page, "Play")
        assert len(drawn(page)) == 34
        assert not list(cold.folder.iterdir())


def test_names_stay_text(visit):
    links = [(name, "hub", 2 + place) for place, name in enumerate(AWKWARD_NAMES)]
    page = visit("/" + query(links, title="<i>t</i>", strategy="own", prices=(2,)))
    assert all(drawn(page)[name]["labelled"] for name in AWKWARD_NAMES)
    press(page, "End")
    expect(narration(page)).to_contain_text("<b>x</b>, hub, ![a](b), $x$ and Zoë buy")
    go_to(page, "Build")
    open_tables(page)
    for name in AWKWARD_NAMES:
        enter(page, f"Intrinsic value of {name}", "many")
        expect(page.locator(".pnc-editor [role=alert]")).to_contain_text(f'of "{name}" is "many"')
    go_to(page, "Compare")
    expect(page.locator("[data-pnc-dialog=picker]")).to_contain_text("<i>t</i>")
    ladders = page.locator(".js-plotly-plot").nth(1)
    ladders.locator(".point").last.hover(force=True)
    expect(ladders.locator(".hovertext")).to_contain_text("<b>x</b>, hub, ![a](b), $x$ and Zoë")


def earned(page, strategy):
    return int(card(page, strategy).inner_text().replace(",", ""))


def test_a_long_search_can_be_stopped_and_is_not_repeated(visit):
    page = visit("/build")
    upload(page, "hard.csv", hard_network())
    page.locator(".st-key-nav").get_by_role("link", name="Compare").click()
    button(page, "Search for 20 s").click()
    expect(page.get_by_text("Searching. Best found")).to_be_visible()
    expect(page.locator(".legendtext", has_text="Upper bound").first).to_be_visible()
    button(page, "Stop").click()
    expect(page.get_by_text("Search stopped.")).to_be_visible()
    expect(page.locator("[data-strategy=optimal] b")).to_have_text("Best found")
    best = earned(page, "optimal")
    assert best >= max(earned(page, name) for name in ("greedy", "single"))
    go_to(page, "Build")
    go_to(page, "Compare")
    expect(page.get_by_text("Search stopped.")).to_be_visible()
    expect(card(page, "optimal")).to_have_text(f"{best:,}")


@pytest.mark.skipif(not REAL_FILES.is_dir(), reason="the public network files are not beside us")
def test_a_real_network_of_796(visit):
    page = visit("/build")
    upload(page, "asoiaf.csv", (REAL_FILES / "asoiaf-all-edges.csv").read_bytes())
    go_to(page, "Play")
    assert len(drawn(page)) == 796
    press(page, "End")
    expect(revenue_so_far(page)).to_have_text("33,356")
    page.locator(".st-key-nav").get_by_role("link", name="Compare").click()
    expect(card(page, "single")).to_have_text("17,875")
    expect(card(page, "greedy")).to_have_text("33,356")
    expect(button(page, "Stop")).to_have_count(0)
    settle(page)
    assert earned(page, "optimal") >= 34766
