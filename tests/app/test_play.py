"""Play: what is played, the seller's game, Why? and Export."""

import json
import re
from fractions import Fraction
from urllib.parse import urlsplit

import pytest

from pnc.app.play.actions import ask_why, choose_strategy, choose_versus
from pnc.app.play.actions import sell as sell_action
from pnc.app.play.exporting import ask_export, download_figure, download_table
from pnc.app.shared.playing import set_prices
from pnc.app.shared.selling import Sale
from pnc.app.shared.sharing import download_player, share
from pnc.formats.link import encode
from pnc.networks import generate
from pnc.scenario import SELLER
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.markets import plain


def selling(address="/"):
    tab = Tab(address)
    tab.do(choose_strategy(SELLER))
    return tab


def sell(tab, *prices, **more):
    return tab.do(
        sell_action(Sale(tab.scenario.market.fingerprint, list(map(str, prices)), **more))
    )


def test_one_strategy_is_never_on_both_sides():
    tab, seen = Tab(), []
    for action in (choose_versus("optimal"), choose_strategy("optimal"), choose_versus("optimal")):
        tab.do(action)
        seen.append((tab.scenario.strategy, tab.scenario.versus))
    assert seen == [("greedy", "optimal"), ("optimal", "greedy"), ("optimal", None)]


def test_side_by_side_keeps_the_round_and_another_strategy_starts_afresh():
    tab = Tab("/?example=karate&step=7")
    version = tab.part("play")["viewVersion"]
    tab.choose("Side by side", "Optimal")
    assert (tab.part("play")["viewVersion"], tab.work.step) == (version, 7)
    assert tab.part("play")["versus"]["revenue"] == "259"
    tab.press("Single price")
    assert (tab.part("play")["viewVersion"] != version, tab.work.step) == (True, 0)


def test_refused_prices_leave_the_last_ones():
    tab = Tab("/?strategy=own")
    tab.enter("Your prices", "3, 1")
    assert 'Price 2 is "<b>"' in tab.enter("Your prices", "3, <b>").refusal
    assert tab.part("play")["run"]["revenue"] == "14"


def test_a_sale_can_be_sent_twice_and_never_moves_the_stage():
    tab = selling()
    version = tab.part("play")["viewVersion"]
    for _ in range(2):
        sell(tab, 5, "3/2")
    tab.do(sell_action(Sale("another network's fingerprint", ["1"])))
    assert "cheap" in sell(tab, 5, "cheap").refusal
    assert (tab.scenario.prices, tab.part("play")["viewVersion"]) == ((5, Fraction(3, 2)), version)
    stage = Tab(tab.address, tab.storage).part("play")
    assert (stage["seller"]["prices"], stage["step"]) == (["5", "1.5"], 6)


@pytest.mark.parametrize("step", [0, 4, None])
@pytest.mark.parametrize("revealed", [False, True])
def test_a_games_link_and_player_open_as_the_screen_is(step, revealed):
    tab = selling("/?example=karate")
    sell(tab, 48, 42, 33, revealed=revealed)
    tab.work.step = step
    expected = (9 if step is None else step, revealed)
    stage = Tab("/?" + urlsplit(tab.do(share()).view.answer["link"]).query).part("play")
    assert (stage["step"], stage["seller"]["revealed"]) == expected
    page = tab.download(download_player())[1].decode()
    player = json.loads(re.search('id="pnc-data">(.*?)</script>', page)[1])
    assert (player["step"], player["revealed"]) == expected


def test_a_whole_game_needs_no_search():
    tab = selling("/?example=karate")
    sell(tab, 0, revealed=True)
    assert (tab.part("play")["game"]["whole"], tab.server.jobs.launched) == (True, [])


def test_past_the_map_the_review_gives_intervals_that_hold():
    tab = selling(f"/?s={encode(generate('barabasi-albert', {'n': 2000, 'beta': 3}, seed=1))}")
    sell(tab, 1)
    review = tab.part("play")["seller"]["review"]
    least, most = map(Fraction, review["optimum"])
    assert (review["revenue"], tab.part("play")["game"]["whole"]) == ("2000", False)
    assert 2000 < least <= most
    low, high = map(Fraction, review["verdicts"][0]["cost"])
    assert 0 < low <= least - 2000 <= most - 2000 <= high
    assert (review["rivals"][1]["title"] == "Optimal") == (least == most)


def test_why_comes_with_a_small_network_and_on_request_with_a_larger():
    assert Tab().part("play")["run"]["why"][0]["choices"] == [["5", "13"], ["3", "14"], ["2", "12"]]
    tab = Tab("/?example=les-miserables")
    assert "why" not in tab.part("play")["run"]
    tab.do(ask_why())
    tab.server = new_server()
    tab.refresh()
    run = tab.part("play")["run"]
    assert run["why"][-1]["posted"] == [run["rounds"][-1]["price"], run["revenue"]]


def test_each_side_has_its_own_files():
    tab = Tab("/?versus=single")
    figures = [
        download_figure("svg", 0, 5),
        download_figure("tikz", 1, 5),
        download_figure("beamer", 1, 0),
    ]
    files = map(tab.download, [*figures, download_table("csv", 0, None)])
    names, (greedy, single, frame, table) = zip(*files, strict=True)
    assert len(set(names)) == 4
    assert names[0].endswith("-greedy-step-5.svg") and names[1].endswith("-step-3.tex")
    assert b"so far 11" in greedy and b"so far 12" in single and b"{frame}" in frame
    assert b"total,5,11,13" in table


def test_a_sellers_table_has_the_prices_so_far():
    tab = selling()
    assert tab.do(ask_export(0, 0)).view.answer["table"]["rows"][0] == ["A", "5"]
    sell(tab, 3)
    table = tab.do(ask_export(0, None)).view.answer["table"]
    assert (table["foot"][-1], table["buying"]) == (["Total", "12"], [1, 1, 1, 1, 0, 0])


def test_the_dialog_hears_what_cannot_be_made():
    tab = Tab("/?strategy=own")
    tab.do(set_prices("9 " * 4000))
    answer = tab.do(ask_export(0, None)).view.answer
    assert (answer["table"], list(answer["obstacles"])) == (None, ["beamer"])


def test_a_list_of_prices_says_how_it_was_read():
    tab = Tab("/")
    assert "Read as 2 prices: 12, 5." in tab.do({"do": "prices", "value": "12,5"}).note
    assert not tab.do({"do": "prices", "value": "12,5; 3 €"}).note
    assert "one number or two" in tab.do({"do": "prices", "value": "1,000"}).refusal
    assert tab.scenario.prices == (12.5, 3)


def test_greedy_leads_to_a_fresh_game_and_the_game_to_compare():
    tab = selling("/?example=karate")
    sell(tab, 48, 42)
    assert "target" not in tab.part("play")
    tab.press("Greedy")
    onward = tab.part("play")["onward"]
    greedy = oracle.revenue(*plain(tab.scenario.market), oracle.greedy(*plain(tab.scenario.market)))
    assert onward["label"] == f"Can you beat {greedy}?"
    for _ in range(2):
        tab.do(onward["action"])
    stage = tab.part("play")
    assert (stage["target"], stage["seller"]["prices"]) == (str(greedy), [])
    assert stage["seller"]["discarded"] == ["48", "42"]
    assert tab.do(stage["onward"]["action"]).go == "compare"


def test_the_address_starts_the_game_and_another_strategy_ends_it():
    tab = Tab("/?beat=greedy")
    assert (tab.scenario.strategy, tab.part("play")["target"]) == (SELLER, "13")
    tab.press("Optimal")
    assert (tab.scenario.strategy, "beat" in tab.address) == ("optimal", False)
    tab.press("Be the seller")
    assert "target" not in tab.part("play")


def test_nobody_is_dared_to_beat_the_optimum_or_on_another_network():
    tab = Tab("/?beat=greedy")
    tab.do({"do": "open example", "name": "spider"})
    assert "target" not in tab.part("play")
    tab.press("Greedy")
    assert oracle.optimum(*plain(tab.scenario.market)) == int(tab.part("play")["run"]["revenue"])
    assert tab.part("play")["onward"]["label"] == "Compare the strategies"


def test_the_game_comes_back_if_build_is_left_with_nothing_drawn():
    tab = selling()
    sell(tab, 3, 1)
    tab.go("compare")
    tab.press("Build your own network")
    assert (tab.page, tab.scenario.market.consumers) == ("build", 0)
    tab.go("compare")
    assert "You beat greedy!" in tab.text
    assert len(tab.networks) == 1


def test_the_first_words_say_what_can_be_done_there():
    assert "coat" in Tab().part("play")["opening"]
    assert "Type your prices" in Tab("/?strategy=own").part("play")["opening"]
    assert "Post" not in Tab("/?strategy=own").part("play")["run"]["opening"]
    assert "opening" not in Tab("/?example=karate").part("play")
