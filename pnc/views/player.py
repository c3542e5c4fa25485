"""The offline player: one HTML file that holds the app's own stage and every run and the game."""

from pnc.model.amounts import format_amount
from pnc.model.market import Market
from pnc.playing import Pricer
from pnc.proofs import refusal
from pnc.scenario import BEATS, OWN, SELLER, Scenario
from pnc.strategies.strategy import Solution
from pnc.views import comparison
from pnc.views.deck import outcome_view
from pnc.views.graph import graph_data
from pnc.views.offline import stage_page
from pnc.views.runs import run_data
from pnc.views.script import proof_view
from pnc.views.seller import whole_game
from pnc.views.styles import result_title
from pnc.views.why import small_map


class _Solved(Pricer):
    """Answers from the results that the player shows, and so never searches again."""

    def __init__(self, solutions: comparison.Solutions) -> None:
        super().__init__(1)
        self._solutions = solutions

    def solve(self, market: Market, strategy: str = "optimal") -> Solution:
        return self._solutions.get(strategy) or super().solve(market, strategy)


def player_html(
    scenario: Scenario,
    solutions: comparison.Solutions,
    home: str = "",
    rewound: bool = False,
    revealed: bool = False,
) -> bytes:
    """A game at step 0 opens after its last price, unless `rewound`. `revealed` adds its review."""
    names = list(solutions)

    def place(strategy: str | None) -> int | None:
        name = OWN if strategy == SELLER else strategy
        return names.index(name) if name in names else None

    title = scenario.title or "A network for sale"
    whole, game = (
        small_map(scenario.market, asked=True),
        whole_game(scenario.market, scenario.story),
    )
    selling = scenario.strategy == SELLER and game is not None
    data: dict[str, object] = {
        "title": title,
        "graph": graph_data(scenario),
        "runs": [
            run_data(each.run, name, result_title(each), scenario.story, whole)
            for name, each in solutions.items()
        ],
        "outcome": outcome_view(solutions, scenario.story),
        "game": game,
        "prices": [format_amount(price) for price in scenario.prices if selling],
        "playing": SELLER if selling else place(scenario.strategy) or 0,
        "versus": place(scenario.versus),
        "step": scenario.step or (BEATS * len(scenario.prices) if selling and not rewound else 0),
        "revealed": revealed,
    }
    if scenario.proof and not refusal(scenario):
        data |= {"proof": proof_view(scenario, _Solved(solutions)), "step": scenario.step}
    return stage_page(title, "offline/player.js", data, scenario, home)
