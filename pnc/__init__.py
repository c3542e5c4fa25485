"""Pricing in social networks with negative externalities. docs/library.md describes these names."""

from pnc import networks as networks
from pnc.analysis import Explanation, best_profit, explain, misjudge, patience, regret
from pnc.files import read
from pnc.model.bounds import paper_bound, tight_bound
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.model.sale import Round, Run, irredundant, normal, remaining, simulate
from pnc.notebook import from_frame, from_networkx, to_frame, to_networkx, to_pyvis
from pnc.strategies import compare, solve
from pnc.strategies.strategy import Solution

__all__ = [
    "Explanation",
    "Market",
    "PncError",
    "Round",
    "Run",
    "Solution",
    "best_profit",
    "compare",
    "explain",
    "from_frame",
    "from_networkx",
    "irredundant",
    "misjudge",
    "normal",
    "paper_bound",
    "patience",
    "read",
    "regret",
    "remaining",
    "simulate",
    "solve",
    "tight_bound",
    "to_frame",
    "to_networkx",
    "to_pyvis",
]
