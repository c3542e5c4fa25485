"""Choosing what Explain shows, trying things from it, and stopping its work."""

from dataclasses import replace

from pnc.app.explain import selection
from pnc.app.explain.answering import Unfinished
from pnc.app.explain.questions import changed, present_amount
from pnc.app.shared.context import Action, Context
from pnc.editing import with_market
from pnc.model.amounts import format_amount, to_amount, to_prices
from pnc.model.limits import TITLE_CHARACTERS
from pnc.scenario import OWN
from pnc.views.explain.page import Topic

TRIED = " (what if)"


class ShowTopic(Action, tag="topic"):
    topic: Topic

    def apply(self, context: Context) -> None:
        context.set_params(part=self.topic)


class OpenLevel(Action, tag="open level"):
    """The browser lacks the map after these prices."""

    network: str
    after: selection.Prices

    def apply(self, context: Context) -> None:
        if self.network == context.scenario.market.fingerprint:
            selection.follow_network(context).level = self.after


class PlayPrices(Action, tag="play prices"):
    prices: list[str]

    def apply(self, context: Context) -> None:
        prices = to_prices(self.prices)
        scenario = replace(context.scenario, strategy=OWN, versus=None, prices=prices, step=0)
        context.network.borrow(scenario)
        context.reply.go = "play"


class Vary(Action, tag="vary"):
    subject: tuple[str, ...]

    def apply(self, context: Context) -> None:
        selection.follow_network(context)
        is_known = len(self.subject) <= 2 and {*self.subject} <= {*context.scenario.market.names}
        if self.subject != selection.subject(context):
            selection.choose(context, self.subject if is_known else ())


class TryAmount(Action, tag="try amount"):
    """Borrow the network with the subject's amount changed."""

    amount: str

    def apply(self, context: Context) -> None:
        state, scenario = selection.follow_network(context), context.scenario
        if not (subject := selection.subject(context)):
            return
        untried = selection.untried(context).market
        market = changed(untried, subject, to_amount(self.amount))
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


class StopExplaining(Action, tag="stop explaining"):
    def apply(self, context: Context) -> None:
        context.state(Unfinished).end("stopped")


class ExplainAgain(Action, tag="explain again"):
    def apply(self, context: Context) -> None:
        context.state(Unfinished).end("waiting")


class LeaveExplain(Action, tag="leave explain"):
    def apply(self, context: Context) -> None:
        context.state(Unfinished).end("left")


ACTIONS = (
    ShowTopic,
    OpenLevel,
    PlayPrices,
    Vary,
    TryAmount,
    StopExplaining,
    ExplainAgain,
    LeaveExplain,
)
