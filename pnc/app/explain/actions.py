"""Choosing what Explain shows, trying things from it, and stopping its work."""

from dataclasses import replace

from pnc.app.explain import selection
from pnc.app.explain.answering import Unfinished
from pnc.app.explain.questions import changed, present_amount
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.editing import with_market
from pnc.model.amounts import format_amount, to_prices, to_value, to_weight
from pnc.model.limits import TITLE_CHARACTERS
from pnc.scenario import OWN
from pnc.views.explain.page import Topic

TRIED = " (what if)"


@action("topic")
def show_topic(context: Context, topic: Topic) -> None:
    context.set_params(part=topic)


@action("open level")
def open_level(context: Context, network: str, after: selection.Prices) -> None:
    """The browser lacks the map after these prices."""
    if network == context.scenario.market.fingerprint:
        selection.follow_network(context).level = after


@action("play prices")
def play_prices(context: Context, prices: list[str]) -> None:
    own = to_prices(prices)
    scenario = replace(context.scenario, strategy=OWN, versus=None, prices=own, proof=None, step=0)
    context.network.borrow(scenario)
    context.reply.go = "play"


@action("vary")
def vary(context: Context, subject: tuple[str, ...]) -> None:
    selection.follow_network(context)
    is_known = len(subject) <= 2 and {*subject} <= {*context.scenario.market.names}
    if subject != selection.subject(context):
        selection.choose(context, subject if is_known else ())


@action("try amount")
def try_amount(context: Context, amount: str) -> None:
    """Borrow the network with the subject's amount changed."""
    state, scenario = selection.follow_network(context), context.scenario
    if not (subject := selection.subject(context)):
        return
    untried = selection.untried(context).market
    read = to_weight if len(subject) == 2 else to_value
    market = changed(untried, subject, read(amount))
    if market == scenario.market:
        return
    state.untried = state.untried or context.work.network
    selection.move_to(context, market)
    start = None if market == untried else format_amount(present_amount(untried, subject))
    context.set_params(**{"from": start})
    if (own := selection.find(context, context.work.stashed)) and own.market == market:
        context.network.give_back()
    else:
        title = context.network.title.removesuffix(TRIED)[: TITLE_CHARACTERS - len(TRIED)]
        context.network.borrow(replace(with_market(scenario, market), title=title + TRIED))


@action("stop explaining")
def stop_explaining(context: Context) -> None:
    context.state(Unfinished).end("stopped")


@action("explain again")
def explain_again(context: Context) -> None:
    context.state(Unfinished).end("waiting")


@action("leave explain")
def leave_explain(context: Context) -> None:
    context.state(Unfinished).end("left")
