"""Every scene can be played, and what the lessons say in words is true."""

import math
import re
from fractions import Fraction

import pytest

from pnc.formats import link
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.open_problem import FACTOR, TURNING_POINT
from pnc.lessons.script import earned, end, outcome, ratio, share, worth
from pnc.model.bounds import imbalance, paper_bound
from pnc.model.sale import remaining
from pnc.networks import generate
from pnc.strategies.geometric import PROMISE
from pnc.views.course import lessons_view
from tests import oracle
from tests.markets import plain

SCENES = [
    (slug, number) for slug, each in LESSONS.items() for number in range(1, len(each.scenes) + 1)
]


def board(slug, number):
    return [tuple(row) for row in LESSONS[slug].scene(number).board.rows]


def test_the_links_of_the_course_stay_as_they_are():
    released = "model waiting greedy breaking-greedy one-price cliques split hardness open-problem"
    assert " ".join(slug for slug in LESSONS if slug in released.split()) == released


def test_each_lesson_names_its_result_and_has_a_challenge():
    for lesson in LESSONS.values():
        named = r"In the paper: .*(Section|Theorem|Observation|Example)s? \d|Not in the paper$"
        assert re.match(named, lesson.deck.source)
        assert lesson.challenges


def test_the_course_can_be_read_aloud_in_about_half_a_lecture():
    scenes = [LESSONS[slug].scene(number) for slug, number in SCENES]
    spoken = [scene.text for scene in scenes]
    spoken += [cue.says or "" for scene in scenes for cue in scene.cues]
    words_a_minute = 130
    assert len(" ".join(spoken).split()) <= 32 * words_a_minute


@pytest.mark.parametrize(("slug", "number"), SCENES)
def test_a_scene_fits_its_run_and_its_board(slug, number):
    scene = LESSONS[slug].scene(number)
    solution, rows = outcome(scene.scenario), len(scene.board.rows) if scene.board else 0
    assert len(scene.cues) > 1
    assert scene.cues[0].says
    for click, cue in enumerate(scene.cues):
        assert 0 <= cue.step <= end(outcome(scene.at(click)) if cue.prices else solution)
        assert len(cue.says or "") <= 170  # two lines on a projector, four on a phone
        assert cue.shown is None or cue.shown <= rows
        assert cue.lit is None or cue.lit < (rows if cue.shown is None else cue.shown)
    assert scene.text.count("$") % 2 == 0
    assert solution.proved_optimal or solution.strategy != "optimal"
    handed_over = scene.scenario.placed()
    assert link.decode(link.encode(handed_over)) == handed_over


@pytest.mark.parametrize(("slug", "number"), SCENES)
def test_a_scene_earns_what_the_oracle_says(slug, number):
    scenario = LESSONS[slug].scene(number).scenario
    market, solution = scenario.market, outcome(scenario)
    if market.is_grouped:  # too many people to list; tests/paper checks these networks
        assert solution.proved_optimal
        return
    assert solution.revenue == oracle.revenue(*plain(market), solution.prices)
    if scenario.strategy in ("optimal", "split") and market.consumers < 20:
        assert solution.revenue == oracle.optimum(*plain(market))


def test_the_pseudocode_is_lit_in_the_order_that_it_runs():
    lit = [cue.lit for cue in LESSONS["greedy"].scene(1).cues]
    assert lit == [0, 1, 2, 3, 1, 2, 3, 1, 2, 4]


def test_greedy_collects_on_every_link_in_every_round():
    assert board("greedy", 3)[1:] == [("1", "5", "5"), ("2", "8", "11"), ("3", "9", "13")]


def test_the_new_friendship_costs_the_seller_one():
    assert [revenue for _, revenue in board("waiting", 4)] == ["18", "17"]
    first, last = outcome(LESSONS["waiting"].scene(4).scenario).rounds
    assert (first.buyers, last.buyers) == (tuple("ABCDE"), tuple("FG"))


def test_the_trap_follows_its_formula():
    for k, greedy, best, _ in board("breaking-greedy", 3):
        k = int(k)
        assert (greedy, best) == (f"{k * (k + 1):,}", f"{k * (2 * k + 1):,}")


def test_the_spider_follows_its_formula():
    for k, single, best, _ in board("one-price", 2):
        assert (int(single), int(best)) == (2 * int(k) + 2, 3 * int(k))


def test_one_price_closes_in_on_random_networks():
    for column in (1, 2):
        shares = [float(row[column].strip("≈%")) for row in board("one-price", 3)]
        assert shares == sorted(set(shares))


@pytest.mark.parametrize("beta", [1, 2, 3])
def test_the_ceiling_shown_for_hubs_is_one(beta):
    for seed in range(10):
        market = generate("barabasi-albert", {"n": 12, "beta": beta}, seed).market
        ceiling = paper_bound(market) - beta * int((market.start_values == beta).sum())
        assert oracle.optimum(*plain(market)) <= ceiling


def test_the_cliques_follow_their_formula_and_leave_one_price_under_half():
    for k, _, factor in board("cliques", 3):
        people, harmonic = math.factorial(int(k)), sum(Fraction(1, i + 1) for i in range(int(k)))
        assert factor == ratio(people**2 * harmonic, people**2 + people)
    market = LESSONS["cliques"].scene(3).scenario.market
    assert 2 * earned(market, "single").revenue < earned(market).revenue


def test_each_row_of_the_split_table_is_the_optimum_of_the_network_on_the_stage():
    scene = LESSONS["split"].scene(2)
    values, links = plain(scene.scenario.market)
    written = [cue for cue in scene.cues if cue.lit is not None]
    assert [cue.lit for cue in written] == list(range(len(scene.board.rows)))
    for cue in written:
        gone = set().union(*oracle.play(values, links, cue.prices[: cue.step // 3]))
        left = {name: value for name, value in values.items() if name not in gone}
        assert int(scene.board.rows[cue.lit][-1]) == oracle.optimum(left, links)


def test_the_tie_shows_the_correction():
    assert [revenue for _, revenue in board("split", 4)] == ["17", "16", "16"]


def test_the_switch_has_two_optimal_settings():
    best = str(oracle.optimum(*plain(LESSONS["hardness"].scene(1).scenario.market)))
    assert board("hardness", 1) == [("True", "10, 2", best, "x"), ("False", "6", best, "¬x")]


def test_only_the_satisfying_assignment_is_optimal():
    good, bad = (LESSONS["hardness"].scene(number).scenario for number in (3, 4))
    assert outcome(bad).revenue < outcome(good).revenue == oracle.optimum(*plain(good.market))


def test_the_open_problem_has_the_figures_of_the_argument():
    assert PROMISE.formula == str(FACTOR) == "1.922"
    assert [amount for _, amount in board("open-problem", 2)] == ["12", "6", "7"]
    assert [revenue for _, revenue in board("open-problem", 3)] == ["30", "44", "55"]
    assert [revenue for _, revenue in board("open-problem", 5)] == ["6", "6", "7"]
    for number in (1, 4):
        assert "not been peer-reviewed" in LESSONS["open-problem"].scene(number).text


@pytest.mark.parametrize("number", [4, 5])
def test_no_start_gives_geometric_prices_more_than_the_board_says(number):
    market = LESSONS["open-problem"].scene(number).scenario.market
    ladders = ([Fraction(first, 18 * 3**k) for k in range(5)] for first in range(1, 18 * 13))
    most = max(oracle.revenue(*plain(market), prices) for prices in ladders)
    assert dict(board("open-problem", number))["Geometric"] == str(most)


def test_friends_are_called_unequal_or_nearly_equal_as_the_argument_has_it():
    markets = [LESSONS["open-problem"].scene(number).scenario.market for number in (2, 3, 4)]
    unequal = [imbalance(each) / paper_bound(each) > TURNING_POINT for each in markets]
    assert unequal == [True, False, True]


def test_the_assumptions_have_their_known_figures():
    regrets = [row[1:] for row in board("assumptions", 1)]
    assert regrets == [("3 each", "0 each"), ("1 each", "0 each"), ("14", "0")]
    assert dict(LESSONS["assumptions"].scene(1).cues[-1].fallen) == dict.fromkeys(range(6), 0)
    last_columns = [[row[-1] for row in board("assumptions", number)] for number in (2, 3, 4)]
    assert last_columns == [["0", "3"], ["14", "4", "5"], ["14", "6", "13.86"]]


def test_rounded_figures_say_so():
    assert (ratio(3, 2), ratio(5, 3), ratio(1501, 1000)) == ("1.5", "≈1.67", "≈1.50")
    shares = [share(Fraction(part), Fraction(whole)) for part, whole in ((243, 259), (4, 5))]
    assert shares == ["≈93.8%", "80%"]


@pytest.mark.parametrize("slug", ["breaking-greedy", "cliques"])
def test_a_cue_that_names_k_lights_that_row(slug):
    scene = LESSONS[slug].scene(3)
    named = [(k, cue.lit) for cue in scene.cues for k in re.findall(r"k = (\d+)", cue.says)]
    assert len(named) == 2
    assert [k for k, _ in named] == [scene.board.rows[lit][0] for _, lit in named]


@pytest.mark.parametrize(("slug", "number"), SCENES)
def test_a_scene_needs_only_a_clicker_and_writes_amounts_in_one_style(slug, number):
    scene = LESSONS[slug].scene(number)
    cells = [cell for row in scene.board.rows for cell in row] if scene.board else []
    words = " ".join([scene.text, *(cue.says or "" for cue in scene.cues), *cells])
    assert not re.search(r"[Zz]oom|Try \w+\.|Can you|(?<![\d.])\d{4}", words)


def test_in_the_picture_of_hubs_the_least_linked_know_only_the_better_linked():
    market = LESSONS["one-price"].scene(4).scenario.market
    assert (market.start_values[market.ends].max(axis=1) > 2).all()


def test_scenes_put_the_bars_where_their_words_need_them():
    view = lessons_view(playable=False)
    unusual = {
        (entry["address"]["lesson"], entry["address"]["scene"]): scene["bars"]
        for entry, scene in zip(view["entries"], view["scenes"], strict=True)
        if scene["bars"] != "usual"
    }
    speaking = {
        (slug, str(number)): "first"
        for slug, number in SCENES
        if any(re.search(r"\bbars?\b", cue.says or "") for cue in LESSONS[slug].scene(number).cues)
    }
    assert unusual == speaking | {("hardness", "5"): "hidden"}


def test_no_words_need_a_mouse_or_a_keyboard_and_no_hint_needs_the_bars():
    cues = [cue.says or "" for slug, number in SCENES for cue in LESSONS[slug].scene(number).cues]
    hints = [hint for each in CHALLENGES.values() for hint in each.hints()]
    assert not re.search(r"[Cc]lick|Page ?Down", " ".join(cues + hints))
    assert not re.search(r"\bbars?\b", " ".join(hints))


def test_the_false_clause_is_the_one_in_close_up_and_is_one_short_of_the_price():
    scene = LESSONS["hardness"].scene(4)
    (box,) = (box for box in scene.boxes if "✗" in box.label)
    market, prices = scene.scenario.market, scene.scenario.prices
    assert scene.cues[-1].close_up == box.members
    assert worth(remaining(market, prices[:-1]), market.names[box.members[0]]) == prices[-1] - 1


def test_the_trees_last_picture_shows_an_assignment_that_satisfies_its_formula():
    scene = LESSONS["hardness"].scene(5)
    buyers = {buyer for sale in outcome(scene.scenario).rounds for buyer in sale.indices}
    roots = {box.label: box.members[0] for box in scene.boxes if box.label.startswith("x")}
    assert set(roots.values()) <= set(scene.cues[-1].close_up)
    true = [name for name, root in roots.items() if root not in buyers]
    assert f"{' and '.join(true)} are still waiting" in scene.cues[-1].says
    clauses = [box.label.strip("()").split(" ∨ ") for box in scene.boxes if "∨" in box.label]
    assert len(clauses) == 5
    for clause in clauses:
        assert any((each.lstrip("¬") in true) != each.startswith("¬") for each in clause)
