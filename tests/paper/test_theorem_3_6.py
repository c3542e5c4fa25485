"""Optimal pricing is NP-hard with weights."""

import pytest
from hypothesis import given

import pnc
from pnc.networks.sat import Formula, read_formula, reduce
from tests.paper.cases import EIGHT_CLAUSES, formulas, optimum
from tests.paper.reductions import agrees_with_brute_force, random_3sat


@given(formulas())
def test_any_formula_is_decided(formula):
    agrees_with_brute_force(formula, "weighted")


def test_random_3sat_is_decided_both_ways():
    verdicts = {agrees_with_brute_force(random_3sat(seed), "weighted") for seed in range(12)}
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("text", "satisfiable"),
    [("(a | b) & (!a | b) & !b", False), ("(a | b) & (!a | b) & (a | !b)", True)],
)
def test_the_oracle_meets_the_target_exactly_when_satisfiable(text, satisfiable):
    reduction = reduce(read_formula(text), "weighted")
    best = optimum(reduction.market)
    assert best == reduction.target if satisfiable else best < reduction.target


def test_the_weights_meet_3_1_and_each_variable_earns_24_units_either_way():
    n, m = 3, 5
    reduction = reduce(Formula.numbered(n, EIGHT_CLAUSES[:m]), "weighted")
    assert reduction.market.consumers == 5 * n + 3 * m
    units = [switch.false[0] // 6 for switch in reduction.switches.values()]
    a = reduction.fixed_prices[0] // 2
    assert all(
        high > 5 * low for high, low in zip([*units, a], [*units[1:], a, m * n], strict=True)
    )
    assert reduction.target == 24 * sum(units) + m * (6 * a + 3)
    for prices, left in ((reduction.switches[1].true, "x1"), (reduction.switches[1].false, "¬x1")):
        run = pnc.simulate(reduction.market, prices)
        assert run.revenue == 24 * units[0]
        assert {"x1", "¬x1"} - {name for each in run.rounds for name in each.buyers} == {left}
