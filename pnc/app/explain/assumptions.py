"""Is it realistic? The prices and amounts that its four questions are about.

They are in the address, as `prices`, `cost`, `stock` and `error`. One that is absent has a default.
"""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from pnc.analysis.changes import round_step
from pnc.analysis.misjudging import USUAL_ERROR, to_error
from pnc.analysis.profit import to_cost, to_stock
from pnc.app.explain.questions import Assumption
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.numbers import read_list
from pnc.model.amounts import format_amount, format_prices, to_prices
from pnc.model.errors import PncError
from pnc.scenario import OWN
from pnc.strategies import LEADING
from pnc.views.explain.assumptions.misjudging import misjudging_view
from pnc.views.explain.assumptions.patience import patience_view
from pnc.views.explain.assumptions.profit import profit_view
from pnc.views.explain.assumptions.regret import regret_view
from pnc.views.explain.page import Settings, Topic
from pnc.views.styles import result_title

TOPICS: tuple[Topic, ...] = ("regret", "patience", "cost", "error")
TYPED = "typed"
MOST_CHARACTERS = 1_000  # of each, as they go in the address
_NAMED = (*LEADING, OWN)


@action("assume")
def assume(context: Context, typed: dict[str, str]) -> None:
    """Take what was typed or chosen, by its name in the address."""
    for name in _READERS.keys() & typed.keys():
        text = typed[name].strip()
        if name == "prices" and text not in _NAMED:
            text = " ".join(map(format_amount, read_list(text, "Price")))
        elif name in ("cost", "error"):
            text = text or "0"
        _read(name, text)
        context.set_params(**{name: text})


def asked(context: Context, topic: Topic) -> tuple[Assumption, Settings]:
    """The question, and what its fields hold."""
    scenario, market = context.scenario, context.scenario.market
    if topic == "cost":
        usual = round_step(market.amount(market.top_value) / 5 or Fraction(1))
        cost, stock = _given(context, "cost", usual), _given(context, "stock", None)
        fields = {"cost": format_amount(cost), "stock": "" if stock is None else str(stock)}
        question = Assumption(profit_view, (scenario.story, cost, stock))
        return question, {"fields": fields, "choices": {}, "chosen": ""}
    solutions = context.results.compare(scenario, LEADING)
    choices = {name: result_title(each) for name, each in solutions.items()}
    # Against the opening example's optimal prices, nobody gains by waiting.
    default = "greedy" if topic == "patience" else "optimal"
    given = _given(context, "prices", default)
    if isinstance(given, tuple):
        chosen, prices = TYPED, given
        choices[TYPED] = "Typed here"
    else:
        chosen = given if given in solutions else default
        prices = solutions[chosen].prices
        # No seller would announce a closing giveaway.
        if chosen != OWN and prices and not prices[-1]:
            prices = prices[:-1]
    fields, about = {"prices": format_prices(prices)}, (scenario.story, prices, chosen)
    if topic == "error":
        error = _given(context, "error", USUAL_ERROR)
        fields["error"] = format_amount(100 * error)
        question = Assumption(misjudging_view, (*about, error))
    else:
        question = Assumption(regret_view if topic == "regret" else patience_view, about)
    return question, {"fields": fields, "choices": choices, "chosen": chosen}


def _given(context: Context, name: str, default: object) -> Any:
    """What the address says. Anybody can write one, so what cannot be read is dropped."""
    if name in context.params:
        try:
            return _read(name, context.params[name])
        except PncError as error:
            context.set_params(**{name: None})
            context.reply.notice = f"Part of this link was left out. {error}"
    return default


def _read(name: str, text: str) -> object:
    if len(text) > MOST_CHARACTERS:
        raise PncError(f"That is too long. Use at most {MOST_CHARACTERS:,} characters.")
    return _READERS[name](text)


def _prices(text: str) -> str | tuple[Fraction, ...]:
    if text in _NAMED:
        return text
    if not (prices := to_prices(text)):
        raise PncError("Type at least one price, such as 3, 1.")
    return prices


_READERS: dict[str, Callable[[str], object]] = {
    "prices": _prices,
    "cost": to_cost,
    "stock": lambda text: to_stock(text or None),
    "error": to_error,
}
