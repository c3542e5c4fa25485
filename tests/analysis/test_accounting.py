from dataclasses import astuple

import pytest
from hypothesis import given

import pnc
from pnc.analysis import accounts
from pnc.networks import example
from tests import oracle
from tests.analysis import naive


@given(naive.sales())
def test_the_four_parts_are_the_oracles(sale):
    market, network, prices = sale
    start = oracle.worth(*network, set(network[0]))
    final, surplus = {}, 0
    for count, buyers in enumerate(oracle.play(*network, prices)):
        now = oracle.worth(*network, naive.waiting_after(network, prices[:count]))
        final |= {name: now[name] for name in buyers}
        surplus += sum(now[name] - prices[count] for name in buyers)
    unsold = oracle.worth(*network, naive.waiting_after(network, prices))
    lost = sum(start[name] - value for name, value in (final | unsold).items())
    parts = accounts(pnc.simulate(market, prices))
    assert astuple(parts) == (oracle.revenue(*network, prices), surplus, lost, sum(unsold.values()))
    assert parts.total == sum(start.values())


@pytest.mark.parametrize(
    ("strategy", "parts"),
    [("greedy", (13, 0, 5, 0)), ("optimal", (14, 2, 2, 0)), ("single", (12, 2, 2, 2))],
)
def test_the_clique_and_triangle(strategy, parts):
    run = pnc.solve(example("clique-and-triangle").market, strategy).run
    assert astuple(accounts(run)) == parts
