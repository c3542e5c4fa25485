"""A network whose optimum no quick search proves, and searches whose findings a test chooses."""

from functools import cache
from pathlib import Path

import pnc
from pnc.formats import link
from pnc.scenario import Scenario
from pnc.strategies.strategy import Progress
from tests.app.browser import Tab

MARKETS = Path(__file__).parents[2] / "benchmarks" / "markets"


@cache
def market():
    return pnc.read(MARKETS / "weighted-er-500.csv", value_column="none")


@cache
def _code(strategy):
    return link.encode(Scenario(market(), strategy=strategy).placed())


def opened(address, strategy="greedy", **given):
    return Tab(f"{address}{'&' if '?' in address else '?'}s={_code(strategy)}", **given)


def reopened(tab, **given):
    """Another tab of the same browser, with the same one of My networks."""
    return Tab(f"/{tab.page}?saved={tab.work.network.key}", tab.storage, **given)


@cache
def finding():
    """Better prices, and a lower bound, than a search has with no time at all."""
    quick, better = pnc.solve(market(), "optimal", 0), pnc.solve(market(), "lookahead")
    assert better.revenue > quick.revenue
    return Progress(better.prices, better.revenue, (better.revenue + quick.upper_bound) // 2, 5, 0)


def report(server, status=None, error=""):
    """The one active search reports `finding`, and ends with the status if there is one."""
    [job] = server.jobs.active
    job.progress.receive(finding())
    if status:
        end(server, status, error)


def end(server, status, error=""):
    [(key, job)] = [(key, job) for key, job, _ in server.jobs.launched if job.is_active]
    server.jobs._end(key, job, status, error)
