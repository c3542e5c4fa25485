"""Finding examples to order."""

from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc import PncError, to_networkx
from pnc.experiments import find
from pnc.experiments.candidates import every
from pnc.experiments.finding import search
from pnc.experiments.measuring import measure
from pnc.experiments.sketch import Sketch, atlas
from pnc.experiments.wanted import Wanted
from tests import oracle
from tests.effort import examples

RISING = "greedy,single,optimal"


def result(*arguments, **options):
    *earlier, last = find(*arguments, **options)
    assert last.done
    assert not any(each.done for each in earlier)
    return last


def naive(sketch):
    """The three revenues, greedy's paying rounds and the fewest optimal prices."""
    net = dict(enumerate(sketch.values)), [(*pair, w) for pair, w in sketch.weights.items()]
    greedy, best = oracle.greedy(*net), oracle.optimum(*net)
    sales = [()]
    while all(oracle.revenue(*net, prices) < best for prices in sales):
        sales = [
            (*prices, price)
            for prices in sales
            for waiting in [set(net[0]).difference(*oracle.play(*net, prices))]
            for price in set(oracle.worth(*net, waiting).values())
        ]
    single = oracle.revenue(*net, [oracle.single(*net)])
    return oracle.revenue(*net, greedy), single, best, sum(map(bool, greedy)), len(sales[0])


@st.composite
def sketches(draw):
    values = draw(st.lists(st.integers(0, 2), min_size=1, max_size=7))
    weights = {pair: draw(st.integers(0, 3)) for pair in combinations(range(len(values)), 2)}
    return Sketch(tuple(values), {pair: each for pair, each in weights.items() if each})


@given(sketches())
@settings(max_examples=examples(200), derandomize=True)
def test_the_measures_are_the_oracles(sketch):
    got = measure(sketch)
    assert (got.greedy, got.single, got.optimal, got.greedy_rounds, len(got.prices)) == naive(
        sketch
    )
    links = [(*pair, weight) for pair, weight in sketch.weights.items()]
    assert oracle.revenue(dict(enumerate(sketch.values)), links, got.prices) == got.optimal
    assert sketch.is_connected == nx.is_connected(to_networkx(sketch.market()))


@given(sketches(), st.randoms())
@settings(max_examples=examples(80), derandomize=True)
def test_renaming_keeps_the_shape(sketch, rng):
    was = rng.sample(range(len(sketch.values)), len(sketch.values))
    weights = {tuple(sorted(map(was.index, pair))): w for pair, w in sketch.weights.items()}
    assert Sketch(tuple(sketch.values[each] for each in was), weights).shape == sketch.shape


def test_the_shape_tells_all_small_networks_apart():
    assert len({each.shape for each in every(Wanted(7))}) == 853


def test_good_questions_are_rare():
    good = [each for each in atlas(7) if len(set(measure(each)[:3])) == 3]
    sizes = [len(each.values) for each in good]
    connected = [len(each.values) for each in good if each.is_connected]
    assert (sizes, connected) == ([6] * 2 + [7] * 51, [6] + [7] * 43)
    assert [measure(each).prices for each in good if len(measure(each).prices) > 2] == [(5, 2, 1)]


def test_equal_weights_and_values_are_all_tried():
    doubled = result(7, RISING, 3, weights=(2, 2), seconds=0)
    assert (naive(doubled.example.sketch)[:3], doubled.exhaustive) == ((26, 28, 30), True)
    raised = result(6, "single,optimal", 3, values=(1, 1), seconds=0)
    assert (raised.example.sketch.values, raised.tried) == ((1,) * 6, 112)


def test_a_range_on_few_people_is_all_tried():
    none = result(3, RISING, weights=(1, 3))
    assert (none.example, none.exhaustive, none.tried) == (None, True, 3**2 + 3**3)


def test_seeds_go_from_the_simplest_up():
    found = [result(6, "greedy,single", seed=seed).example.sketch for seed in (0, 1, 20)]
    assert len({each.shape for each in found}) == 3
    assert 5 == len(found[0].weights) <= len(found[1].weights) < len(found[2].weights)


@pytest.mark.parametrize(
    ("order", "rounds", "why"),
    [
        ("optimal,greedy", None, "optimal must come last"),
        ("single,optimal", 1, "If one price earns the optimum"),
        ("single,greedy", 1, "If one price earns the optimum"),
        ("", 21, "more prices than people"),
    ],
)
def test_the_impossible_is_answered_without_a_search(order, rounds, why):
    last = result(20, order, rounds)
    assert (last.example, last.exhaustive, last.tried) == (None, True, 0)
    assert why in last.reason


@pytest.mark.parametrize(
    "wanted",
    [
        Wanted(12, ("greedy", "single", "optimal"), 4),
        Wanted(20, ("single", "greedy", "optimal"), 5),
        Wanted(6, ("single", "greedy", "optimal"), 3, (2, 9), (1, 2)),
    ],
)
def test_a_search_finds_what_was_wanted(wanted):
    *_, last = search(wanted, 60, 1)
    sketch = last.example.sketch
    greedy, single, optimal, _, fewest = naive(sketch)
    low, middle, high = map(
        {"greedy": greedy, "single": single, "optimal": optimal}.get, wanted.order
    )
    assert low < middle < high == last.example.optimal
    assert (fewest, len(sketch.values), last.exhaustive) == (wanted.rounds, wanted.people, False)
    assert nx.is_connected(to_networkx(last.example.market))
    assert all(wanted.weights[0] <= each <= wanted.weights[1] for each in sketch.weights.values())
    assert all(wanted.values[0] <= each <= wanted.values[1] for each in sketch.values)
    assert len(sketch.weights) < 1.5 * wanted.people


def test_a_seed_gives_the_same_network_whatever_the_time_allowed():
    first, again = (result(8, RISING, weights=(1, 3), seconds=each) for each in (30, 600))
    assert first.example == again.example


def test_running_out_of_time_claims_nothing():
    last = result(9, RISING, 8, seconds=0)
    assert (last.example, last.exhaustive) == (None, False)
    assert "one may exist. Try fewer prices" in last.reason


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"people": 27}, "from 1 to 26"),
        ({"order": "greedy"}, "two or three"),
        ({"order": "greedy,greedy"}, "two or three"),
        ({"order": "greedy,best"}, '"best"'),
        ({"rounds": 0}, "rounds"),
        ({"weights": (0, 3)}, "from 1 to 100"),
        ({"weights": 2}, "weights"),
        ({"values": (3, 1)}, "the lowest first"),
        ({"seconds": -1}, "time allowed"),
        ({"seed": -1}, "seed"),
    ],
)
def test_bad_arguments_are_refused_at_the_call(options, cause):
    with pytest.raises(PncError, match=cause):
        find(**{"people": 7} | options)
