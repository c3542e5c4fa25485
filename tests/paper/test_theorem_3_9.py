"""A table finds the optimum of a split network, once ties are respected."""

import random

import pytest
from hypothesis import given

import pnc
from pnc.networks import example
from pnc.strategies.split import split_table
from tests.paper.cases import atlas, common_values, is_split, network, optimum, seeds


def check(market):
    solution = pnc.solve(market, "split")
    assert solution.revenue == solution.upper_bound == optimum(market)


def test_every_split_network_of_up_to_seven():
    networks = atlas(is_split)
    assert len(networks) == 1 + 2 + 4 + 9 + 21 + 56 + 164
    for market in networks:
        check(market)


@pytest.mark.slow
def test_thousands_of_larger_ones():
    rng = random.Random(0)
    for seed in range(2000):
        clique = rng.randint(2, 7)
        outside = rng.randint(8 - clique, 9)
        check(network("split", seed, clique=clique, outside=outside, p=rng.randint(1, 9) / 10))


@given(seeds, common_values)
def test_a_common_intrinsic_value(seed, value):
    check(network("split", seed, value, clique=1 + seed % 4, outside=seed % 7))
    check(network("core-periphery", seed, value, core=1 + seed % 5, periphery=seed % 9))


def test_the_printed_recurrence_overcounts_at_a_tie():
    market = example("split-tie").market
    *_, printed = split_table(market, as_printed=True)
    *_, mended = split_table(market)
    assert (printed.best.revenue, mended.best.revenue, optimum(market)) == (17, 16, 16)
