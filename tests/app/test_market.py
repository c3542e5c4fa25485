"""A market's room: what phones are told, and what outlasts retries, tabs and restarts."""

import copy
import json
from pathlib import Path

import pytest

from pnc.app import pages
from pnc.app.classroom import actions
from pnc.app.classroom.market.records import RECOVERY_SECONDS
from pnc.formats import link
from pnc.model.limits import MARKET_PEOPLE, MARKET_ROUNDS
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.story import story_from
from tests.app.classroom import LINKS, Projector, teach_with
from tests.app.market import Buyer, Seller, asked

FROZEN = Path(__file__).parents[1] / "data" / "frozen" / "market-1.json"


def at(scenario):
    return f"/teach?s={link.encode(scenario)}"


def test_a_phone_knows_only_its_own_friends_and_no_open_answer():
    seller, ann, bob = asked(2, "Ann", "Bob")
    before = bob.ask()
    assert [each["name"] for each in before["person"]["friends"]] == ["B", "D"]
    ann.answer(True)
    assert bob.ask() == before
    bob.answer(False)
    seller.close()
    assert bob.ask()["says"] == "In round 1 you waited. Your value fell from 2 to 1."
    assert [each["owns"] for each in bob.seat["person"]["friends"]] == [True, False]


def test_a_stale_retry_does_not_undo_a_later_answer_even_after_a_restart():
    seller, ann = asked(2, "Ann")
    stale = ann.choose(True)
    ann.answer(False)
    seller.poll()
    seller.restart()
    seller.poll()
    assert ann.ask(stale)["answer"]["buys"] is False


def test_an_answer_from_an_offline_phone_counts_in_no_round():
    seller, ann = asked(9, "Ann")
    ann.choose(True)
    seller.close()
    seller.post(9)
    assert ann.ask()["uncounted"] == "Your “Buy” did not arrive before round 1 closed."
    seller.close()
    assert seller.chosen() == [("Ann", "no answer", "wait")] * 2


def test_a_price_that_is_taken_back_takes_its_answers_with_it():
    seller, ann = asked(2, "Ann")
    post = copy.deepcopy(seller.request)
    ann.answer(False)
    seller.press("Take the price back")
    pages.answer(seller.server, post)
    assert ann.ask()["question"] is None
    seller.post(2)
    assert (ann.ask()["answer"], "taken back" in ann.seat["uncounted"]) == (None, True)


@pytest.mark.parametrize("had_arrived", [False, True])
def test_a_close_that_is_retried_across_a_restart_loses_nothing(had_arrived):
    seller, ann, bob = asked(2, "Ann", "Bob")
    seller.press("Close the round")
    close = json.loads(seller.html.select_one(".pnc-market-moves button")["data-pnc-send"])
    cy, di = Buyer(seller, "Cy"), Buyer(seller, "Di")  # the lecturer's browser hears of neither
    ann.answer(False)
    di.answer(True)
    if had_arrived:
        seller._ask(close, {})  # and its reply is lost
        assert ann.ask()["is_pending"]
    seller.restart()
    seller.do(close)
    assert "has restarted" in seller.text
    bob.choose(False)  # too late
    for each in (di, cy, ann, bob):
        each.ask()
    seller.clock.time += RECOVERY_SECONDS
    assert sorted(seller.chosen()) == [
        ("Ann", "student", "wait"),
        ("Bob", "no answer", "buy"),
        ("Cy", "no answer", "wait"),
        ("Di", "student", "buy"),
    ]


def test_another_tab_neither_repeats_a_move_nor_reopens_a_closed_round():
    seller, ann = asked(2, "Ann")
    twin = Projector(seller.address, seller.storage, seller.server)
    stale = copy.deepcopy(twin.request)
    ann.answer(False)
    seller.close()
    seller.post(1)
    twin.press("Close the round")
    assert "Round 2: buy or wait?" in twin.text
    seller.restart()
    pages.answer(seller.server, stale)
    assert seller.chosen() == [("Ann", "student", "wait")]


def test_a_latecomer_changes_no_closed_round():
    seller, _ = asked(0, "Ann")
    seller.close()
    assert "The computer made all 5 purchases." in seller.text
    before = seller.results()
    late = Buyer(seller, "Late")
    assert (late.seat["person"]["value"], seller.results()) == ("Your value: 3", before)
    seller.press("End the sale")
    assert late.ask()["advice"] == ""
    seller.choose("Run again", "On the same network")
    assert late.ask()["says"] == "Wait for the lecturer to post a price."


def test_the_computer_chooses_for_a_removed_student():
    seller, ann = asked(9, "Ann")
    ann.answer(False)
    seller.close()
    seller.post(2)
    ann.answer(False)
    seller.poll()
    seller.choose("Players", "Ann")
    seller.close()
    assert seller.chosen() == [("Ann", "student", "wait"), ("Ann", "removed", "buy")]
    assert ann.ask()["person"] is None


def test_a_student_who_is_removed_before_playing_leaves_no_empty_copy():
    seller, *students = asked(1, "Ann", "Bob", "Cy", "Di", "Ed", "Prank")
    for each in students:
        each.answer(True)
    seller.poll()
    seller.choose("Players", "Prank")
    seller.close()
    assert "5 of 5 bought at 1" in seller.text
    seller.restart()
    seller.poll()
    assert len(seller.results()) == 5


def test_one_who_is_put_back_has_their_place_and_answer_again():
    seller, ann = asked(2, "Ann")
    place = ann.answer(False)["place"]
    for _ in range(2):
        seller.poll()
        seller.choose("Players", "Ann")
        ann.ask()
    seller.close()
    assert (ann.ask()["place"], seller.chosen()) == (place, [("Ann", "student", "wait")])


def test_a_latecomers_copy_is_announced_and_then_pictured():
    seller, _ = asked(0, "Ann")
    seller.close()
    Buyer(seller, "Late")
    seller.poll()
    assert "1 student has come late" in seller.text
    seller.post(3)
    seller.close()
    assert "the picture shows copy 2" in seller.text and "come late" not in seller.text


def test_one_who_comes_after_the_last_round_has_no_result_unless_the_sale_goes_on():
    seller, _ = asked(0, "Ann")
    seller.close()
    late = Buyer(seller, "Late")
    seller.poll()
    seller.press("End the sale")
    assert (late.ask()["says"], late.seat["person"]) == ("This sale has ended.", None)
    seller.press("Go on selling")
    assert late.ask()["person"]["title"] == "You are B in copy 2"


def test_one_who_played_and_never_bought_is_told_so():
    seller, ann = asked(9, "Ann")
    ann.answer(False)
    seller.close()
    seller.press("End the sale")
    assert ann.ask()["advice"].startswith("You never bought, so you kept nothing.")


def test_a_ring_means_the_same_in_a_full_copy_and_a_nearly_empty_one():
    seller, *_ = asked(0, "Ann", "Bob", "Cy", "Di", "Ed")
    seller.close()
    first = seller.part("round-picture")["picture"]["ringMeans"]
    Buyer(seller, "Late")
    seller.poll()
    seller.post(3)
    seller.close()
    assert "the picture shows copy 2" in seller.text
    assert seller.part("round-picture")["picture"]["ringMeans"] == first == "the computer chose"


def test_a_clicker_starts_no_empty_room_and_asks_before_closing_early():
    seller = Seller()
    seller.click()
    assert "Once somebody has joined" in seller.text
    ann, *_ = [Buyer(seller, name) for name in ("Ann", "Bob", "Cy")]
    seller.click()
    ann.answer(True)
    seller.click()
    assert ("Most have not answered" in seller.text, bool(ann.ask()["question"])) == (True, True)
    seller.click()
    assert "Round 1: 2 of 5 bought at 2" in seller.text
    assert "The computer made 1 of the 2 purchases." in seller.text
    picture = seller.part("round-picture")["picture"]
    assert (picture["ringed"], picture["ringMeans"]) == ([0, 2, 3, 4], "the computer chose")
    seller.click()  # nobody who is left would pay
    assert ann.ask()["says"] == "The sale has ended."


def test_a_clicker_goes_on_while_the_class_holds_out():
    seller = Seller(teach_with([("A", "B", 3)]))
    buyers, prices = [Buyer(seller, name) for name in ("Ann", "Bob")], []
    for _ in range(3):
        seller.click()
        prices += {each.answer(False)["question"]["title"].split()[-1] for each in buyers}
        seller.click()
    assert prices == ["3", "1.5", "0.75"]
    seller.press("End the sale")
    assert buyers[0].ask()["advice"].endswith("by buying in round 3 you would have kept 2.25.")


def test_a_sale_that_has_ended_can_go_on_across_restarts():
    seller, ann = asked(3, "Ann")
    ann.answer(False)
    seller.close()
    seller.press("End the sale")
    end = copy.deepcopy(seller.request)
    seller.restart()
    seller.press("Go on selling")
    seller.restart()
    seller.poll()
    pages.answer(seller.server, end)
    assert ann.ask()["open"]
    seller.clock.time += RECOVERY_SECONDS
    seller.post(3)
    ann.answer(True)
    seller.close()
    seller.press("End the sale")
    assert (
        ann.ask()["advice"] == "In round 2 you bought at 3 and kept 0. Waiting made no difference."
    )


def test_a_phone_says_which_answer_counted():
    seller, ann, bob = asked("7/3", "Ann", "Bob")
    assert ann.answer(True)["question"]["gain"] == "If you buy now, you keep 2/3 (≈0.67)."
    ann.choose(False)
    bob.choose(True)
    seller.close()
    assert ann.ask()["uncounted"].endswith("closed, so your “Buy” counted.")
    assert bob.ask()["says"].startswith("No answer arrived in round 1, so the computer chose")


def test_copies_and_the_other_game_are_explained():
    seller = Seller()
    buyers = [Buyer(seller, f"Student {number}") for number in range(6)]
    seller.poll()
    assert "2 separate copies of this network. The computer plays the 4 empty seats." in seller.text
    assert buyers[-1].seat["person"]["title"] == "You are B in copy 2"
    seller.press("Back to Teach")
    assert "“Students are the sellers”, erase this room" in seller.text


def test_the_story_and_pseudonyms_reach_the_phone():
    market = Market.from_links([("Xavier", "Yolanda", "1/2")], {"Xavier": 2})
    story = story_from(friends="rivals", currency="£")
    seller = Seller(at(Scenario(market, is_survey=True, story=story)))
    seat = Buyer(seller, "Ann").seat
    assert seat["person"]["made_of"] == (
        "The lecturer is selling the product. Having it is worth £2.50 to you: £2 in any case, "
        "plus £0.50 for each rival who doesn't have it."
    )
    assert "Xavier" not in str(seat)
    assert "Yolanda" not in str(seat)


def test_refusals():
    star = [(0, each) for each in range(1, MARKET_PEOPLE + 1)]
    assert "up to 100 people" in Seller(teach_with(star)).reply.refusal
    groups = Market.from_groups({"A": (3, 1)}, [])
    assert "in groups" in Seller(at(Scenario(groups))).reply.refusal
    seller = Seller()
    for price, cause in (("-1", "negative"), ("x", "not a number"), ("1e99", "40 characters")):
        assert cause in seller.post(price).refusal
    for _ in range(MARKET_ROUNDS):
        seller.post(len(LINKS))
        seller.press("Close the round")
    assert "at most 30 rounds" in seller.post(1).refusal


def frozen(damage=lambda text: text):
    kept = json.loads(damage(FROZEN.read_text(encoding="utf-8")))
    storage = {f"pnc-progress:{name}": json.dumps(each) for name, each in kept.items()}
    ticket = next(each for name, each in kept.items() if name.startswith("ticket"))
    return Projector(f"/teach?room={ticket['code']}", storage), ticket


def test_the_first_version_of_the_records_opens():
    seller, ticket = frozen()
    assert (seller.reply.writes, "1 of 2 have answered" in seller.text) == ({}, True)
    seller.press("Close the round")
    pages.answer(seller.server, {"page": "join", "code": ticket["code"], "ticket": ticket})
    seller.clock.time += RECOVERY_SECONDS
    assert Seller.chosen(seller) == [
        ("Ann", "student", "wait"),
        ("Bob", "student", "wait"),
        ("Ann", "student", "wait"),  # only its receipt has this answer
        ("Bob", "student", "buy"),
    ]
    seller.do(actions.end_room())
    assert not any("market" in name for name in seller.storage)


@pytest.mark.parametrize(("part", "damage"), [('"places"', '"lost"'), ('"2.5"', '"x"')])
def test_a_damaged_record_is_reported_and_left_alone(part, damage):
    seller, _ = frozen(lambda text: text.replace(part, damage))
    assert (bool(seller.reply.notice), seller.reply.writes) == (True, {})
