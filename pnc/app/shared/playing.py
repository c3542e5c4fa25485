"""What can be played, for the pages that offer a choice of it."""

from collections.abc import Callable, Iterator

from markupsafe import Markup

from pnc.app.shared.actions import Action, action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, refusal, text_field
from pnc.app.shared.html import row
from pnc.app.shared.numbers import read_list
from pnc.model.amounts import LIST_HINT, brief_prices, format_prices, looks_like_amount
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import LEADING, STRATEGIES
from pnc.strategies.strategy import Solution
from pnc.views.styles import title

RULES = {
    **{name: strategy.about for name, strategy in STRATEGIES.items()},
    OWN: "Type a whole list of prices, and watch it played like any other strategy.",
    SELLER: "Post one price at a time and earn as much as you can.",
}
# Short enough for a phone.
IN_BRIEF = {
    "greedy": "Always asks the highest price anyone would pay",
    "optimal": "Searches for the prices that earn most",
    "single": "Asks one fixed price, the best one",
}


def compared(context: Context) -> dict[str, Solution]:
    """The strategies that Compare and Explain show. The address says if that is all of them."""
    work = context.work
    context.set_params(all="1" if work.compares_all else None)
    return context.results.compare(context.scenario, STRATEGIES if work.compares_all else LEADING)


def beside(strategy: str, versus: str | None) -> str | None:
    """`versus`, if it can share the stage with that strategy."""
    is_same_sale = versus == strategy or {strategy, versus} == {OWN, SELLER}
    return versus if versus in (*STRATEGIES, OWN) and not is_same_sale else None


def versus_choices(
    scenario: Scenario,
    obstacle: Callable[[str], str | None],
    choose: Callable[[str | None], Action],
) -> Iterator[Choice]:
    """The lines of a Side by side menu."""
    yield Choice("Nothing", "Show one sale only.", choose(None), not scenario.versus)
    for name in dict.fromkeys((*LEADING, OWN, *STRATEGIES)):
        if beside(scenario.strategy, name):
            yield strategy_choice(name, obstacle(name), choose(name), name == scenario.versus)


def strategy_choice(name: str, obstacle: str | None, choose: Action, current: bool) -> Choice:
    return Choice(title(name), obstacle or RULES[name], None if obstacle else choose, current)


@action("prices")
def set_prices(context: Context, value: str = "") -> None:
    prices = read_list(value, "Price")
    if len(prices) > 1 and looks_like_amount(value):
        context.reply.note = f"Read as {len(prices)} prices: {brief_prices(prices)}. {LIST_HINT}"
    if prices != context.scenario.prices:
        context.network.play(prices=prices)


def prices_field(context: Context, show_label: bool = False) -> Markup:
    prices = format_prices(context.scenario.prices)
    hint = "Such as 3, 1" if show_label else "Your prices, such as 3, 1"
    field = text_field("Your prices", prices, set_prices(), show_label=show_label, placeholder=hint)
    return row(field, refusal(set_prices), name="own-prices")
