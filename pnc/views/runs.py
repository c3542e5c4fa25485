"""A run as the stage replays it. The browser is told who buys; it never works that out."""

from fractions import Fraction
from itertools import islice
from typing import NotRequired, TypedDict

from pnc.analysis import SaleMap
from pnc.layout.part import drawn_part
from pnc.model.amounts import format_amount
from pnc.model.limits import DRAWN_ROUNDS
from pnc.model.market import Array, Market
from pnc.model.sale import Round, Run, last_values
from pnc.scenario import BEATS
from pnc.story import Story
from pnc.strategies import STRATEGIES
from pnc.views import narration
from pnc.views.graph import digest, height, market_id, places, text
from pnc.views.styles import colour
from pnc.views.why import WhyView, why_data


class RoundView(TypedDict):
    number: int
    price: str
    height: float
    sold: str
    revenue: str
    total: str  # revenue so far
    buyers: list[int]  # places in the graph's nodes
    falls: list[tuple[int, str, float]]  # a place, its new total value and that value's height
    says: list[str]  # a sentence for each beat
    paid: NotRequired[dict[str, str]]  # by place, where several rounds are shown as one


class RunView(TypedDict):
    id: str
    strategy: str
    title: str
    colour: str
    rounds: list[RoundView]
    count: int  # of the run's rounds, drawn or not
    revenue: str
    opening: str
    closing: str
    caveat: NotRequired[str]  # of the strategy
    why: NotRequired[list[WhyView]]  # for each round


def run_data(
    run: Run, strategy: str, title: str, story: Story, whole: SaleMap | None = None
) -> RunView:
    """With the market's map, it can say why."""
    market = run.market
    place = places(market, drawn_part(market)[0]).tolist()
    rounds: list[RoundView] = []
    total, count = Fraction(0), len(run.rounds)
    told = count if count <= DRAWN_ROUNDS else DRAWN_ROUNDS - 1
    for number, happening in enumerate(islice(narration.happenings(run), told), 1):
        total += happening.round.revenue
        buyers, falls = seen(market, place, happening)
        rounds.append(_round(run, happening.round, number, total))
        says = list(narration.beats(market, happening, strategy, story))
        rounds[-1].update({"buyers": buyers, "falls": falls, "says": says})
    if told < count:
        rounds.append(_last_rounds(run, Run(market, run.rounds[:told]), place, story))
    left = market.consumers - sum(each.sold for each in run.rounds)
    view: RunView = {
        "id": digest(
            market_id(market, story), title, [format_amount(price) for price in run.prices]
        ),
        "strategy": strategy,
        "title": title,
        "colour": colour(strategy),
        "rounds": rounds,
        "count": count,
        "revenue": format_amount(run.revenue),
        "opening": narration.opening(market, story),
        "closing": narration.closing(run, left, story),
    }
    if strategy in STRATEGIES and STRATEGIES[strategy].caveat:
        view["caveat"] = STRATEGIES[strategy].caveat
    if whole:
        view["why"] = why_data(whole, run)
    return view


def told_at(run: RunView, step: int) -> str:
    """What the stage says at that step, as in assets/stage/pane.js."""
    last = BEATS * len(run["rounds"])
    if not (step := min(step, last)):
        return run["opening"]
    place, beat = divmod(step - 1, BEATS)
    said = run["rounds"][place]["says"][min(1, beat) : beat + 1]
    return " ".join(filter(None, [*said, run["closing"] if step == last else ""]))


def seen(
    market: Market, place: list[int], happening: narration.Happening
) -> tuple[list[int], list[tuple[int, str, float]]]:
    """A round's buyers and falls, among those who are drawn."""
    buyers = [place[group] for group in happening.round.indices if place[group] >= 0]
    return buyers, _falls(market, place, happening.fallen, happening.after)


def _falls(
    market: Market, place: list[int], fallen: Array, after: Array
) -> list[tuple[int, str, float]]:
    return [
        (place[group], text(market, value), height(market, value))
        for group, value in zip(fallen.tolist(), after, strict=True)
        if place[group] >= 0
    ]


def _round(run: Run, each: Round, number: int, total: Fraction) -> RoundView:
    return {
        "number": number,
        "price": format_amount(each.price),
        "height": height(run.market, each.price * run.market.scale),
        "sold": format_amount(each.sold),
        "revenue": format_amount(each.revenue),
        "total": format_amount(total),
        "buyers": [],
        "falls": [],
        "says": [],
    }


def _last_rounds(run: Run, told: Run, place: list[int], story: Story) -> RoundView:
    """The rounds after those that are told singly, shown as one."""
    rest, revenue = run.rounds[len(told.rounds) :], run.revenue - told.revenue
    sold = sum(each.sold for each in rest)
    paid = {
        place[group]: each.price for each in rest for group in each.indices if place[group] >= 0
    }
    values = last_values(run)
    fallen = (values < last_values(told)).nonzero()[0]
    return _round(run, rest[-1], len(run.rounds), run.revenue) | {
        "sold": format_amount(sold),
        "revenue": format_amount(revenue),
        "buyers": list(paid),
        "falls": _falls(run.market, place, fallen, values[fallen]),
        "paid": {str(buyer): format_amount(price) for buyer, price in paid.items()},
        "says": [
            f"The last {len(rest):,} rounds are shown as one.",
            f"In the last {len(rest):,} rounds {story.people(sold)} "
            f"pay {story.money(revenue)} in all.",
            "",
        ],
    }
