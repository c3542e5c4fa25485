"""One name and one colour for each strategy, everywhere."""

import math
from itertools import product

from pnc.scenario import OWN, SELLER
from pnc.strategies import STRATEGIES
from pnc.strategies.strategy import Solution

Rgb = tuple[int, ...]

UNPROVED = "Best found"

# Whoever is buying now, under any strategy, as in assets/common/common.css. It is far lighter than
# any strategy's colour, so on white it needs a line of the second colour round it.
BUYING = "#F0E442"
BUYING_LINE = "#6B6000"

# The first five are from Okabe and Ito's colour-blind safe palette. All carry dark text and show
# on white and on black.
_COLOURS = {
    "greedy": "#E69F00",
    "optimal": "#1FB287",
    "single": "#56B4E9",
    OWN: "#CC79A7",
    "lookahead": "#E8742A",
    "geometric": "#F060F0",
    "split": "#9C8CE6",
    "forest": "#7FA650",
    "erdos-renyi": "#B08F74",
    "barabasi-albert": "#8FA0AE",
}
_LUMINANCES = (0.28, 0.42)  # the span of those above
EXAMPLE_PRICES = "Example prices"  # in a scene with cues, the viewer chooses none


def _luminance(rgb: Rgb) -> float:
    """Relative luminance as WCAG defines it, for channels above 10."""
    red, green, blue = (((channel / 255 + 0.055) / 1.055) ** 2.4 for channel in rgb)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)


def _unused_colour() -> str:
    """The colour of their lightness that is farthest from all those in use."""
    taken = [bytes.fromhex(each[1:]) for each in (*_COLOURS.values(), BUYING)]
    low, high = _LUMINANCES
    fitting = (
        rgb for rgb in product(range(48, 241, 16), repeat=3) if low <= _luminance(rgb) <= high
    )
    farthest = max(fitting, key=lambda rgb: min(math.dist(rgb, each) for each in taken))
    return f"#{bytes(farthest).hex().upper()}"


for _name in STRATEGIES:
    if _name not in _COLOURS:
        _COLOURS[_name] = _unused_colour()


def colour(strategy: str) -> str:
    return _COLOURS.get(strategy, _COLOURS[OWN])


def title(strategy: str) -> str:
    if strategy in STRATEGIES:
        return STRATEGIES[strategy].title
    return "Be the seller" if strategy == SELLER else "Your prices"


def caveat(*strategies: str) -> str:
    """What must be said wherever these strategies are shown; for most, nothing."""
    shown = (each for name, each in STRATEGIES.items() if name in strategies and each.caveat)
    return " ".join(f"The {each.name} strategy is {each.caveat}." for each in shown)


def result_title(solution: Solution) -> str:
    """As `title`, but a search's result is called optimal only with the proof."""
    if solution.strategy == "optimal" and not solution.proved_optimal:
        return UNPROVED
    return title(OWN if solution.strategy == SELLER else solution.strategy)
