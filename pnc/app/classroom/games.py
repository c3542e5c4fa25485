"""Setting a network as a game for the class."""

import secrets
from collections.abc import Sequence
from fractions import Fraction

from pnc.app.classroom.contest import Game
from pnc.app.shared.results import Results
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.privacy import for_audience
from pnc.scenario import Scenario
from pnc.views.graph import pack
from pnc.views.seller import whole_game
from pnc.views.why import small_map


def new_game(
    results: Results, given: Scenario, real_names: bool = False, earlier: Sequence[Game] = ()
) -> Game:
    """A survey's people get pseudonyms, the same as in the room's earlier games."""
    if not given.market.top_value:
        raise PncError("Nobody in this network would pay anything. Choose another.")
    bare = Scenario(
        given.market, given.title, given.positions, is_survey=given.is_survey, story=given.story
    )
    surveys = [each.survey for each in earlier if each.survey]
    scenario = results.if_large(given.market)(for_audience, bare, real_names, surveys)
    market = scenario.market
    if blind_game(results, scenario) is None:
        raise PncError("This network is too large to play on a phone. Choose a smaller one.")
    scenario = results.placed(scenario)
    rivals = {name: results.solve(market, name).revenue for name in ("single", "greedy")}
    rivals["optimal"] = results.cache.get(market, "mapped optimum", lambda: _optimum(market))
    survey = bare if bare.is_survey else None
    return Game(secrets.token_hex(4), scenario, results.code(scenario), rivals, survey=survey)


def repeated_game(results: Results, shown: Scenario) -> Game:
    """A game on a network that the room has had, with the names that it had."""
    return new_game(results, shown, real_names=True)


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
