"""The price β is within 2 − 2/(β + 2) on Barabási–Albert networks."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc.strategies import STRATEGIES
from tests.paper.cases import network, optimum, seeds


def bound_in_the_proof(market, beta):
    """A link to someone of degree β is in effect paid for once only."""
    return 2 * market.links - beta * market.start_values.tolist().count(beta)


@given(seeds, st.integers(1, 3))
def test_the_bound_in_the_proof_holds_against_the_oracle(seed, beta):
    market = network("barabasi-albert", seed, n=14, beta=beta)
    assert optimum(market) <= bound_in_the_proof(market, beta)


@pytest.mark.parametrize("beta", [1, 2, 5])
def test_large_networks_keep_the_promise(beta):
    market = network("barabasi-albert", n=5000, beta=beta)
    solution = pnc.solve(market, "barabasi-albert")
    promise = STRATEGIES["barabasi-albert"].promise(market)
    assert (solution.prices, solution.revenue) == ((beta,), 5000 * beta)
    assert (promise.ratio, promise.asymptotic) == (2 - 2 / (beta + 2), True)
    ratio = bound_in_the_proof(market, beta) / solution.revenue
    assert float(ratio) == pytest.approx(promise.ratio, abs=0.02)
