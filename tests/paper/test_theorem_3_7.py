"""Optimal pricing is NP-hard on unweighted trees."""

import networkx as nx
import pytest
from hypothesis import given

import pnc
from pnc.networks.sat import Formula, reduce
from tests.paper.cases import EIGHT_CLAUSES, formulas
from tests.paper.reductions import agrees_with_brute_force, random_3sat


@pytest.mark.parametrize(
    ("clauses", "groups", "consumers", "target", "optimum"),
    [
        (5, 72, 85_884_465, 85_884_604, 85_884_614),
        (7, 98, 327_818_545, 327_818_824, 327_818_838),
        (8, 110, 553_153_940, 553_154_307, 553_154_275),
    ],
)
def test_the_trees_of_three_variables(clauses, groups, consumers, target, optimum):
    reduction = reduce(Formula.numbered(3, EIGHT_CLAUSES[:clauses]), "tree")
    market, solution = reduction.market, pnc.solve(reduction.market)
    assert (len(market.names), market.consumers, reduction.target) == (groups, consumers, target)
    assert (solution.revenue, solution.upper_bound) == (optimum, optimum)
    assert not reduction.notices


@given(formulas(clauses=6))
def test_any_formula_is_decided(formula):
    agrees_with_brute_force(formula, "tree")


def test_random_3sat_is_decided_both_ways():
    verdicts = {agrees_with_brute_force(random_3sat(seed), "tree") for seed in range(8)}
    assert verdicts == {True, False}


@given(formulas())
def test_it_is_an_unweighted_tree_from_a_formula_that_meets_a_1(formula):
    reduction = reduce(formula, "tree")
    market, clauses = reduction.market, reduction.padded.clauses
    assert market.is_unweighted
    assert market.common_intrinsic == 0
    assert market.links == market.consumers - 1
    assert nx.is_tree(nx.Graph(market.ends.tolist()))
    literals = {literal for clause in clauses for literal in clause}
    assert len(clauses) >= 5
    assert {len(clause) for clause in clauses} == {3}
    assert literals == {-literal for literal in literals}
