"""The open network, My networks and the address, in several tabs and over restarts."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc import Market
from pnc.app import pages
from pnc.app.play.actions import choose_strategy, sell
from pnc.app.shared import network
from pnc.app.shared.opening import give_back, open_example, open_kept
from pnc.app.shared.selling import Sale
from pnc.app.shared.sharing import download_scenario, share
from pnc.formats.link import decode, encode
from pnc.networks import example
from pnc.scenario import Scenario
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.effort import examples

FROZEN = Path(__file__).parents[1] / "data" / "frozen"
LINK = (FROZEN / "link-1.txt").read_text().strip()
SURVEY = Scenario(Market.from_links([("Ann Lee", "Bob", 2)], {"Bob": 3}), "Class").placed()


def set_value(tab, name, value):
    reply = tab.do({"do": "edit", "edit": {"do": "value", "name": name, "value": str(value)}})
    assert not reply.refusal


def intrinsic(tab):
    market = tab.scenario.market
    return {
        k: each
        for k, each in zip(market.names, market.amounts(market.intrinsic), strict=True)
        if each
    }


def building(**values):
    tab = Tab("/build")
    for name, value in values.items():
        set_value(tab, name, value)
    return tab


def record(tab):
    return f"pnc-network:{tab.work.network.key}"


def rename(storage, name, title):
    storage[name] = json.dumps(json.loads(storage[name]) | {"title": title})


def test_looking_at_examples_stores_nothing_and_gives_an_address_that_anyone_can_open():
    tab = Tab()
    tab.do(open_example("karate"))
    tab.press("Optimal")
    for page in pages.PAGES:
        tab.go(page)
    tab.go("play")
    assert (tab.storage, tab.address) == ({}, "/?example=karate&strategy=optimal")
    assert Tab(tab.address).scenario == tab.scenario


def test_a_users_network_is_in_no_address_until_it_is_shared():
    tab = Tab(f"/build?s={encode(SURVEY)}")
    assert tab.address == f"/build?s={encode(SURVEY)}"  # somebody has shared this one
    set_value(tab, "Bob", 4)
    for page in pages.PAGES:
        tab.go(page)
        assert tab.address.partition("?")[2].split("&")[-1] == f"saved={tab.work.network.key}"
        assert len(tab.address) < 70
    tab.go("play")
    assert decode(tab.do(share()).view.answer["link"].partition("?s=")[2]) == tab.scenario


@pytest.mark.parametrize("reopened", [False, True])
def test_a_rename_or_a_deletion_holds_in_the_other_tab(reopened):
    tab = building(A=7)
    name, address = record(tab), tab.address
    rename(tab.storage, name, "Tuesday")
    tab = Tab(address, tab.storage) if reopened else tab
    set_value(tab, "B", 1)
    assert (tab.networks, tab.scenario.title) == (["Tuesday"], "Tuesday")
    del tab.storage[name]
    tab = Tab(address, tab.storage) if reopened else tab
    reply = tab.refresh() if not reopened else tab.reply
    assert "deleted" in reply.notice
    assert (tab.networks, intrinsic(tab)) == ([], {})


def test_two_tabs_on_one_network_keep_each_others_edits_even_through_undo():
    tab = building(A=1)
    other = Tab(tab.address, tab.storage)
    set_value(tab, "B", 2)
    set_value(other, "C", 3)
    set_value(tab, "D", 4)
    other.refresh()
    assert (intrinsic(other), len(tab.networks)) == ({"A": 1, "B": 2, "C": 3, "D": 4}, 1)
    tab.undo()
    tab.undo()  # to before the other tab's edit, which only a copy may lose
    assert (intrinsic(tab), intrinsic(other)) == ({"A": 1}, {"A": 1, "B": 2, "C": 3})


def test_somebodys_link_to_the_same_network_leaves_a_saved_game_alone():
    tab = Tab("/?example=karate&strategy=seller")
    tab.do(sell(Sale(tab.scenario.market.fingerprint, ["48", "42"])))
    theirs = replace(example("karate").placed(), versus="own", prices=(7,))
    other = Tab(f"/?s={encode(theirs)}", tab.storage)
    assert (tab.scenario.prices, other.scenario.prices, len(tab.networks)) == ((48, 42), (7,), 2)


def test_undo_spares_a_network_as_it_was_left():
    tab = building(A=1, B=2, C=3)
    left = tab.work.network.key
    tab.do(open_example("spider"))
    seen = []
    for move in (tab.undo, tab.undo, tab.undo, tab.redo, tab.redo):
        move()
        seen.append((len(intrinsic(tab)), tab.work.network.key == left))
    assert seen == [(3, True), (2, False), (1, False), (2, False), (3, True)]
    assert len(tab.networks) == 2


def test_a_network_that_was_left_can_be_opened_again():
    tab = building(A=7)
    key = tab.work.network.key
    tab.do(open_example("spider"))
    tab.do(open_kept(key))
    assert intrinsic(tab) == {"A": 7}
    assert "deleted" in tab.do(open_kept("gone.0")).refusal


@pytest.mark.parametrize("reopened", [False, True])
def test_ones_own_network_comes_back_from_behind_a_borrowed_one(reopened):
    own = building(A=7)
    tab = Tab(f"/build?back={own.work.network.key}&s={encode(SURVEY)}", own.storage)
    assert len(tab.networks) == 1
    set_value(tab, "Bob", 9)
    tab = Tab(tab.address, tab.storage) if reopened else tab
    tab.do(give_back())
    assert (intrinsic(tab), len(tab.networks), tab.work.stashed) == ({"A": 7}, 2, None)


def test_an_embedded_stage_stores_nothing_and_has_no_toolbar():
    tab = Tab(f"/?view=stage&s={LINK}", is_embedded=True)
    assert (tab.storage, tab.html("button")) == ({}, [])


def test_a_network_too_large_to_store_lives_in_the_cache_and_says_so(monkeypatch):
    monkeypatch.setattr(network, "STORED_PARTS", 2)
    tab = Tab(f"/build?s={encode(SURVEY)}")
    set_value(tab, "Bob", 9)
    tab.undo()
    tab.redo()
    assert (tab.storage, "too large for this browser" in tab.text) == ({}, True)
    assert b'"value": "9"' in tab.download(download_scenario())[1]
    tab.server = new_server()
    assert "server no longer has it" in tab.refresh().notice


@pytest.mark.parametrize(
    ("query", "said"),
    [
        (f"s={LINK[:-9]}", "cut short"),
        (f"s=2{LINK[1:]}", "newer version"),
        ("example=<b>x</b>", 'no example "<b>x</b>"'),
        ("step=-1", "damaged"),
        ("saved=0123", "does not hold"),
        ("saved=bad.0", "cannot be read"),
    ],
)
def test_a_spoilt_address_says_so_above_the_opening_example(query, said):
    spoilt = json.dumps({"version": 1, "title": "", "about": "", "code": "1.x", "time": 1})
    tab = Tab(f"/?{query}", {"pnc-network:bad.0": spoilt})
    assert said in tab.reply.notice
    assert tab.scenario.market.names == tuple("ABCDEF")
    assert tab.storage == {"pnc-network:bad.0": spoilt}


@pytest.mark.parametrize("name", ["pnc-work:0123456789abcdef", "pnc-network:0123456789abcdef.0"])
def test_what_the_first_release_stored_opens_whole(name):
    wrapped = json.dumps({"version": 1, "title": None, "about": "", "code": LINK, "time": 1})
    tab = Tab("/?step=4&saved=0123456789abcdef", {name: wrapped if name.endswith(".0") else LINK})
    assert (tab.scenario, tab.work.step) == (replace(decode(LINK), step=0), 4)


@pytest.mark.parametrize("revision", ["ee2c3732", "gone"])
def test_the_frozen_record_opens_whole_and_unchanged(revision):
    frozen = json.loads((FROZEN / "storage-1.json").read_text("utf-8"))["networks"]
    tab = Tab(f"/?saved=897535f2308c994d.{revision}", dict(frozen))
    assert (tab.storage, record(tab)) == (frozen, *frozen)
    assert "Zoë's class" in tab.text


MOVES = st.one_of(
    st.tuples(st.just("value"), st.sampled_from("ABC"), st.integers(0, 3)),
    st.tuples(st.sampled_from(["undo", "redo", "restart", "retry", "play"])),
)


@settings(max_examples=examples(25))
@given(st.lists(MOVES, max_size=12))
def test_edits_undo_retries_and_restarts_agree_with_a_plain_list_of_states(moves):
    tab, states, place = Tab("/build"), [{}], 0
    links = list(tab.scenario.market.named_links())
    for move, *more in moves:
        if move == "value":
            set_value(tab, *more)
            state = {k: each for k, each in (states[place] | dict([more])).items() if each}
            if state != states[place]:
                states, place = [*states[: place + 1], state], place + 1
        elif move in ("undo", "redo"):
            getattr(tab, move)()
            place = min(max(place + (1 if move == "redo" else -1), 0), len(states) - 1)
        elif move == "restart":
            tab.server = new_server()
        elif move == "retry":
            again = pages.answer(tab.server, tab.request)
            assert len(again["writes"]) == len(tab.reply.writes)
        else:
            tab.go("play")
            tab.do(choose_strategy("single"))
            tab.go("build")
        assert intrinsic(tab) == states[place]
    values = dict.fromkeys("ABCDEF", 0) | states[place]
    tab.go("compare")
    assert tab.html.select_one("[data-strategy=optimal] strong").text == str(
        oracle.optimum(values, links)
    )


def test_an_address_whose_key_looks_like_a_prefix_is_refused():
    assert "does not hold that network" in Tab("/?saved=a:").reply.notice
