"""Networks and formulas on which the theorems are checked."""

from fractions import Fraction
from itertools import combinations, product

import networkx as nx
from hypothesis import strategies as st

from pnc import Market
from pnc.networks import generate, with_amounts
from pnc.networks.sat import Formula
from tests import oracle
from tests.markets import plain

EIGHT_CLAUSES = list(product((1, -1), (2, -2), (3, -3)))
common_values = st.sampled_from([0, Fraction(1, 4), 1, 3, 2**64])
seeds = st.integers(0, 10**6)


def network(family, seed=0, value=0, **settings):
    return with_amounts(generate(family, settings, seed).market, values=(value, value))


def atlas(keep):
    """Every network of one to seven consumers that `keep` accepts."""
    graphs = (graph for graph in nx.graph_atlas_g()[1:] if keep(graph))
    return [Market.from_links(graph.edges, dict.fromkeys(graph, 0)) for graph in graphs]


def is_split(graph):
    """By trying every set of nodes as the clique."""
    return any(
        all(a in clique or b in clique for a, b in graph.edges)
        and all(graph.has_edge(*pair) for pair in combinations(clique, 2))
        for size in range(len(graph) + 1)
        for clique in combinations(graph, size)
    )


def optimum(market):
    return oracle.optimum(*plain(market))


def earns(market, prices):
    return oracle.revenue(*plain(market), prices)


def assignments(formula):
    return list(product(*((each, -each) for each in range(1, len(formula.names) + 1))))


def satisfies(assignment, formula):
    return all(set(clause) & set(assignment) for clause in formula.clauses)


@st.composite
def formulas(draw, variables=4, clauses=8):
    """Of every awkward kind: empty, long, repetitive, always true, with variables left unused."""
    count = draw(st.integers(1, variables))
    literals = st.sampled_from([sign * each for each in range(1, count + 1) for sign in (1, -1)])
    lengths = st.sampled_from([3, 2, 1, 3, 2, 1, 2, 1, 3, 5, 7, 0])
    clause = lengths.flatmap(lambda size: st.lists(literals, min_size=size, max_size=size))
    return Formula.numbered(count, draw(st.lists(clause, max_size=clauses)))
