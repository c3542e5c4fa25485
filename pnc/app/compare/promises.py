"""The guarantee for each strategy, beside how it did on the open network."""

from markupsafe import Markup

from pnc.app.shared.context import Context
from pnc.app.shared.html import folded, say, table
from pnc.story import Story
from pnc.strategies import LEADING, STRATEGIES
from pnc.strategies.strategy import Promise
from pnc.views import comparison
from pnc.views.comparison import Solutions
from pnc.views.styles import title

# Why a strategy that can be played here has no promise.
UNPROMISED = {
    "forest": "Theorem 4.1 does not hold here: somebody has an intrinsic value and no link.",
    "erdos-renyi": "Theorem 4.3 does not hold here: some have far more links than others.",
    "barabasi-albert": (
        "Theorem 4.4 does not hold here: the network cannot have grown by preferential attachment."
    ),
}
HEADER = ("Strategy", "The theorem, and what it needs", "Promised ratio", "Ratio here")
ABOUT = (
    "The numbered theorems come from the research paper that PNC teaches, which About names. "
    "A ratio is the best possible revenue divided by what the strategy earns. "
    "So 1 is perfect, and 2 means that it earns half of what it could."
)


def promises(context: Context, solutions: Solutions) -> Markup:
    scenario, results = context.scenario, context.results
    best = max(each.revenue for each in solutions.values())
    bound = solutions["optimal"].upper_bound
    shows_all, rows = context.work.compares_all, []
    for name, strategy in STRATEGIES.items():
        obstacle = results.obstacle(scenario.market, name)
        # A forest is certainly one, so its row needs no asking for; the other models are guesses.
        if not (shows_all or name in LEADING or (name == "forest" and not obstacle)):
            continue
        if obstacle:
            rows.append((title(name), f"Does not apply. {obstacle}", "", ""))
        elif (promise := strategy.promise(scenario.market)) or name in UNPROMISED:
            revenue = results.play(scenario, name).revenue
            said = _promised(promise, scenario.story) if promise else (UNPROMISED[name], "none")
            rows.append((title(name), *said, comparison.ratio(revenue, best, bound)))
    return folded("What is proved for this network", say(ABOUT), table(HEADER, rows))


def _promised(promise: Promise, story: Story) -> tuple[str, str]:
    ratio = promise.formula
    if ratio != f"{promise.ratio:g}":
        ratio += f" ≈ {promise.ratio:.3g}"
    if "ln n" in promise.formula:
        ratio += f", where n is the number of {story.buyers}"
    if promise.asymptotic:
        ratio += ", but only in very large networks"
    return f"{promise.source}: {promise.hypotheses}", f"at most {ratio}"
