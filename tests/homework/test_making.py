from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, islice, pairwise

import networkx as nx
import pytest

from pnc.experiments.sketch import Sketch, atlas
from pnc.experiments.wanted import Wanted
from pnc.homework.draws import likeness
from pnc.homework.making import TooFew, assign, networks, sketches
from pnc.homework.recipe import Recipe
from pnc.homework.roster import numbered
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.story import Story
from tests import oracle

OWN = Market.from_links(
    map(tuple, ["FE", "AB", "AC", "AD", "BC", "BD", "CD", "AE", "AF"]), {"E": 2}
)


def first(count, recipe):
    return list(islice(sketches(recipe), count))


def plain(sketch):
    return dict(enumerate(sketch.values)), [(*pair, w) for pair, w in sketch.weights.items()]


def graph(sketch):
    made = nx.Graph()
    made.add_nodes_from((place, {"value": value}) for place, value in enumerate(sketch.values))
    made.add_weighted_edges_from(plain(sketch)[1])
    return made


def revenues(values, links):
    return (
        oracle.revenue(values, links, oracle.greedy(values, links)),
        oracle.revenue(values, links, [oracle.single(values, links)]),
        oracle.optimum(values, links),
    )


def sequences(values, links, waiting=None):
    """Every sequence of sensible prices, with its revenue."""
    now = oracle.worth(values, links, set(values) if waiting is None else waiting)
    yield (), 0
    for price in set(now.values()) - {0}:
        left = {name for name in now if now[name] < price}
        for rest, earned in sequences(values, links, left):
            yield (price, *rest), earned + price * (len(now) - len(left))


@pytest.mark.parametrize(
    "recipe",
    [
        Recipe(seed=1),
        Recipe(Wanted(10), seed=2),
        Recipe(Wanted(6, ("single", "greedy"), 3, (1, 2), (0, 2)), seed=3),
        Recipe(seed=4, network=Scenario(OWN)),
    ],
)
def test_variants_all_differ_and_are_equally_hard(recipe):
    made, levels = first(16, recipe), set()
    for sketch in made:
        values, links = plain(sketch)
        greedy, single, optimal = revenues(values, links)
        assert len({0, greedy, single, optimal}) == 4 and optimal < 100
        assert nx.is_connected(graph(sketch))
        fewest = min(len(each) for each, earned in sequences(values, links) if earned == optimal)
        prices = oracle.greedy(values, links)
        levels.add((len(values), len(links), len(prices), sum(map(bool, prices)), fewest))
        if recipe.wanted.order:
            assert single < greedy and fewest == 3
    assert len(levels) == 1
    for a, b in combinations(map(graph, made), 2):
        assert not nx.is_isomorphic(a, b, dict.__eq__, dict.__eq__)


def test_renaming_changes_no_likeness_but_amounts_do():
    for sketch in atlas(5)[3:]:
        last = len(sketch.values) - 1
        sketch = sketch.with_value(0, 2).with_weight(0, 1, 3)
        links = {(last - b, last - a): weight for (a, b), weight in sketch.weights.items()}
        assert likeness(Sketch(sketch.values[::-1], links)) == likeness(sketch)
        assert likeness(sketch.with_value(0, 1)) != likeness(sketch)
        assert likeness(sketch.with_weight(0, 1, 2)) != likeness(sketch)


def test_copying_from_a_neighbour_does_not_pay():
    answers = [revenues(*plain(each)) for each in first(40, Recipe(seed=5))]
    for column in zip(*answers, strict=True):
        assert sum(a == b for a, b in pairwise(column)) <= 1
        assert Counter(column).most_common(1)[0][1] <= 6


def test_a_seed_gives_the_same_set_for_good():
    """If this must change, lecturers can no longer add a late student to a set."""
    made = first(12, Recipe(seed=1))
    written = [
        " ".join(f"{a}{b}:{w}" for (a, b), w in sorted(each.weights.items())) for each in made
    ]
    assert (written[0], written[-1]) == (
        "02:1 04:1 05:2 14:2 15:1 25:3 26:1 34:2 45:1",
        "01:1 04:2 05:2 13:1 16:2 24:1 35:1 45:2 46:1",
    )
    assert first(1, Recipe(seed=2)) != made[:1]


def test_the_key_agrees_with_the_oracle():
    for variant in assign(numbered(4).students, networks(Recipe(seed=6))).variants:
        market = variant.scenario.market
        found = tuple(variant.solutions[name].revenue for name in ("greedy", "single", "optimal"))
        assert found == revenues(dict.fromkeys(market.names, 0), list(market.named_links()))
        assert len(variant.scenario.positions) == 7


def test_only_the_weights_of_an_own_network_vary():
    own = Scenario(OWN, story=Story(product="licence"), prices=(Fraction(3),), step=2).placed()
    made = list(islice(networks(Recipe(network=own)), 3))
    assert len({each.market for each in made}) == 3
    for each in made:
        assert each == Scenario(each.market, positions=own.positions, story=own.story)
        assert each.market.names == OWN.names
        assert each.market.ends.tolist() == OWN.ends.tolist()
        assert each.market.intrinsic.tolist() == OWN.intrinsic.tolist()


def test_a_recipe_holds_no_name_from_a_survey():
    market = Market.from_links([("Zsófia", "Quentin"), ("Quentin", "Xiu"), ("Xiu", "Yusuf")])
    recipe = Recipe(network=Scenario(market, is_survey=True))
    assert set(recipe.network.market.names).isdisjoint(market.names)
    assert replace(recipe, seed=1).network == recipe.network


def test_a_supply_that_runs_out_says_what_to_relax(monkeypatch):
    monkeypatch.setattr("pnc.homework.making._PATIENCE", 2_000)
    with pytest.raises(TooFew, match=r"only \d different.*7 people.*allow weights from 1 to 3"):
        first(30, Recipe(Wanted(7)))
    with pytest.raises(TooFew, match=r"no network.*more people"):
        first(1, Recipe(Wanted(3)))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"wanted": Wanted(13)}, "to 12 people"),
        ({"wanted": Wanted(7, rounds=1)}, "2 prices or more"),
        ({"wanted": Wanted(7, ("optimal", "greedy"))}, "must come last"),
        ({"wanted": Wanted(7, weights=(1, 50))}, "from 1 to 20"),
        ({"seed": -1}, "seed"),
        ({"network": Market.from_links(pairwise(range(14)))}, "too large"),
        ({"network": Market.from_groups({"a": (3, 0)}, [("a", "a", 1, 2)])}, "groups"),
        ({"network": Market.from_links(["AB", "BC"], {"A": "1/3"})}, "1/3.*whole number"),
        ({"network": Market.from_links([])}, "too few links"),
    ],
)
def test_what_cannot_be_is_refused_at_once(given, words):
    with pytest.raises(PncError, match=words):
        Recipe(**{key: Scenario(each) if key == "network" else each for key, each in given.items()})
