"""Setting a network as a game for the class."""

import secrets
from collections.abc import Sequence
from fractions import Fraction

from pnc.app.classroom.contest.rules import Game
from pnc.app.classroom.room.activity import ClassGame, for_class
from pnc.app.shared.results import Results
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.views.graph import pack
from pnc.views.seller import whole_game
from pnc.views.why import small_map


def new_game(
    results: Results, given: Scenario, real_names: bool = False, earlier: Sequence[ClassGame] = ()
) -> Game:
    scenario, survey = for_class(results, given, real_names, earlier)
    market = scenario.market
    if blind_game(results, scenario) is None:
        raise PncError("This network is too large to play on a phone. Choose a smaller one.")
    scenario = results.placed(scenario)
    rivals = {name: results.solve(market, name).revenue for name in ("single", "greedy")}
    rivals["optimal"] = results.cache.get(market, "mapped optimum", lambda: _optimum(market))
    return Game(secrets.token_hex(4), scenario, results.code(scenario), rivals, survey=survey)


def blind_game(results: Results, scenario: Scenario) -> str | None:
    """The whole game in JSON, with no word of the optimum. None if it is too large."""
    market, story = scenario.market, scenario.story
    return results.cache.get(
        market,
        ("blind game", story),
        lambda: pack(game) if (game := whole_game(market, story, with_best=False)) else None,
    )


def _optimum(market: Market) -> Fraction:
    whole = small_map(market)
    assert whole is not None  # the game was made from it
    return whole.best()
