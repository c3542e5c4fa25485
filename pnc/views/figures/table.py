"""The table that one writes on the board: consumers by rounds, with prices and revenue below."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.model.limits import TABLE_CELLS
from pnc.model.market import Market
from pnc.model.sale import Round, Run, Sale
from pnc.scenario import BEATS
from pnc.story import NO_STORY, Story
from pnc.views.figures.moments import last_step, within
from pnc.words import called


@dataclass(frozen=True)
class Row:
    name: str
    people: int
    values: list[Fraction]  # at the start of each round, until they buy
    buys: bool  # at the last of those

    @property
    def label(self) -> str:
        name = called(self.name)
        return name if self.people == 1 else f"{name} × {brief_amount(self.people, 30)}"


@dataclass(frozen=True)
class Table:
    columns: int  # one for each round
    rows: list[Row]
    prices: list[Fraction]  # that have been posted
    sales: tuple[Round, ...]  # the rounds whose buyers have bought
    story: Story

    @property
    def foot(self) -> dict[str, list[Fraction]]:
        revenues = [each.revenue for each in self.sales]
        heading = self.story.heading
        return {
            heading("Price"): self.prices,
            "Sold": [Fraction(each.sold) for each in self.sales],
            heading("Revenue"): revenues,
            heading("Total"): list(accumulate(revenues)),
        }

    @property
    def note(self) -> str:
        """Plain text, which may hold the story's words."""
        story, state = self.story, free_round(self.sales, self.story)
        if not self.prices:
            state = "No price has been posted yet, so these are only the starting values."
        if story == NO_STORY:
            return state
        unit = story.currency and f", in {story.currency}"
        rows = f"Each row shows what {story.a_buyer} would pay for the {story.product}{unit}"
        return f"{rows.removesuffix('.')}. {state}".rstrip()


def free_round(rounds: Sequence[Round], story: Story) -> str:
    """A sentence on the round at price 0, which would otherwise read as a sale, if there is one."""
    for number, each in enumerate(rounds, 1):
        if each.is_free:
            free = story.rest_free
            return f"In round {number} {free}, and the seller earns nothing more."
    return ""


def columns_at(run: Run, step: int) -> int:
    """A round's column appears once the round before has ended. The first is always there."""
    return max(1, min(len(run.rounds), within(run, step) // BEATS + 1))


def table_obstacle(market: Market, columns: int) -> str | None:
    if len(market.names) * columns <= TABLE_CELLS:
        return None
    return (
        f"A table of {len(market.names):,} consumers by {columns:,} rounds is too large; "
        f"the limit is {TABLE_CELLS:,} cells. Choose an earlier step."
    )


def board_table(run: Run, story: Story, step: int | None = None) -> Table:
    """As far as the step, or for the whole sale."""
    step = last_step(run) if step is None else within(run, step)
    market, columns = run.market, columns_at(run, step)
    if obstacle := table_obstacle(market, columns):
        raise PncError(obstacle)
    sale = Sale(market)
    values: list[list[Fraction]] = [[] for _ in market.names]
    for column in range(columns):
        if column:
            sale.post(run.rounds[column - 1].price)
        waiting = sale.waiting.nonzero()[0]
        for group, value in zip(
            waiting.tolist(), market.amounts(sale.values[waiting]), strict=True
        ):
            values[group].append(value)
    sales = run.rounds[: (step + 1) // BEATS]
    buyers = {group for each in sales for group in each.indices}
    rows = [
        Row(name, int(market.sizes[group]), values[group], group in buyers)
        for group, name in enumerate(market.names)
    ]
    return Table(columns, rows, list(run.prices[: (step + 2) // BEATS]), sales, story)
