"""One name and one colour for each strategy, everywhere."""

from pnc.scenario import OWN, SELLER
from pnc.strategies import STRATEGIES
from pnc.strategies.strategy import Solution

# The first five are from Okabe and Ito's colour-blind safe palette. All carry dark text and show
# on white and on black.
_COLOURS = {
    "greedy": "#E69F00",
    "optimal": "#1FB287",
    "single": "#56B4E9",
    OWN: "#CC79A7",
    "lookahead": "#E8742A",
}
_SPARE = ("#9C8CE6", "#A8A83C", "#B08F74", "#8FA0AE")
_COLOURS |= {
    name: _SPARE[place % len(_SPARE)]
    for place, name in enumerate(name for name in STRATEGIES if name not in _COLOURS)
}


def colour(strategy: str) -> str:
    return _COLOURS.get(strategy, _COLOURS[OWN])


def title(strategy: str) -> str:
    if strategy in STRATEGIES:
        return STRATEGIES[strategy].title
    return "Be the seller" if strategy == SELLER else "Your prices"


def result_title(solution: Solution) -> str:
    """As `title`, but a search's result is called optimal only with the proof."""
    if solution.strategy == "optimal" and not solution.proved_optimal:
        return "Best found"
    return title(OWN if solution.strategy == SELLER else solution.strategy)
