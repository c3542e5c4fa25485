"""What a market, run, solution or comparison looks like."""

from typing import Any

from pnc.model.errors import PncError, quoted
from pnc.model.foreign import wrong_kind
from pnc.model.limits import DRAWN_CONSUMERS, DRAWN_LINKS
from pnc.model.market import Market
from pnc.model.sale import Run
from pnc.model.showing import Bundle, bundle_of
from pnc.playing import Pricer
from pnc.scenario import OWN, Scenario
from pnc.strategies import LEADING, STRATEGIES, sharing_bounds
from pnc.strategies.strategy import Comparison, Solution
from pnc.views.comparison_table import comparison_table

SEARCH_SECONDS = 0.5  # for the optimum that the stage offers beside what is shown

Drawable = Market | Run | Solution


def _scenario(shown: Drawable) -> Scenario:
    if isinstance(shown, Market):
        return Scenario(shown)
    if isinstance(shown, Run):
        return Scenario(shown.market, strategy=OWN, prices=shown.prices)
    if shown.strategy in STRATEGIES:
        return Scenario(shown.run.market, strategy=shown.strategy)
    return _scenario(shown.run)


@bundle_of.register
def _stage(shown: Drawable) -> Bundle:
    scenario = _scenario(shown)
    if not 0 < len(scenario.market.names) <= DRAWN_CONSUMERS:
        return {}
    if len(scenario.market.ends) > DRAWN_LINKS:
        return {}
    from pnc.views.embedded import embedded_stage

    pricer = Pricer(SEARCH_SECONDS)
    playing = shown if isinstance(shown, Solution) else pricer.play(scenario)
    solutions = {
        name: playing if name == scenario.strategy else pricer.solve(scenario.market, name)
        for name in (*LEADING, scenario.strategy)
    }
    pictured_step = 0 if isinstance(shown, Market) else None
    return embedded_stage(scenario, sharing_bounds(solutions), pictured_step)


@bundle_of.register
def _table(comparison: Comparison) -> Bundle:
    return {"text/html": comparison_table(comparison)} if comparison else {}


def to_pyvis(shown: Drawable, round: int = 0) -> Any:
    """The network after a round, as a plain pyvis network to restyle or save.

    Nodes' ids are the consumers' names. Each has a `state` (`waiting`, `fell`, `buying` or `owner`)
    and an exact `amount` as text: the value, or what a buyer paid. Links have a `weight` as text.
    `save_graph` and `show` write one file that works offline.

    Parameters
    ----------
    shown : Market, Run or Solution
    round : int
        From 1. 0 is the start.

    Returns
    -------
    pyvis.network.Network

    Examples
    --------
    >>> run = pnc.simulate(pnc.Market.from_links([("Ann", "Bob"), ("Bob", "Cy")]), [2])
    >>> [(node["id"], node["state"], node["amount"]) for node in pnc.to_pyvis(run, 1).nodes]
    [('Ann', 'fell', '0'), ('Bob', 'buying', '2'), ('Cy', 'fell', '0')]
    """
    from pnc.views.plain_network import plain_network

    if not isinstance(shown, Drawable):
        raise wrong_kind(shown, "a Market, Run or Solution")
    run = Run(shown, ()) if isinstance(shown, Market) else shown
    run = run.run if isinstance(run, Solution) else run
    if round not in range(len(run.rounds) + 1):
        raise PncError(f"The round is {quoted(round)}; it must be from 0 to {len(run.rounds)}.")
    return plain_network(_scenario(shown), run, int(round))
