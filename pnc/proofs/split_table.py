"""The table that finds the optimum of a split network (Theorem 3.9)."""

from dataclasses import replace
from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.market import Market
from pnc.playing import Pricer
from pnc.proofs.proof import Proof
from pnc.proofs.script import fallen, shown
from pnc.scenario import Scenario
from pnc.strategies.split import Option, Row, split_clique, split_table
from pnc.words import called, figure, listed

CAPTION = (
    "Each row of the table is the network that is left when only some members are waiting. A "
    "price there earns **buyers × price**, plus the best of the earlier row that it leaves."
)
MOST_MEMBERS = 6
PRICES_PER_CLICK = 2
LONGEST_NAME = 14  # in the table


class Table:
    """The rows that a sale can reach, and the cues that fill them in and read them back.

    As in the strategy, it counts links only, and a common intrinsic value is added afterwards.
    """

    def __init__(self, scenario: Scenario, pricer: Pricer) -> None:
        self.scenario, self.pricer = scenario, pricer
        self.market, self.story = scenario.market, scenario.story
        self.value = self.market.common_intrinsic or Fraction(0)
        every = list(split_table(self.market))
        self.members = [row.member for row in every]  # fewest links first
        values = [*self.market.start_values[self.members].tolist(), None]
        # No price parts two members of equal value, so no sale stops between them.
        self.rows = [row for row in every if values[row.size - 1] != values[row.size]]

    def waiting(self, row: Row) -> list[int]:
        return self.members[: row.size][::-1]

    def board(self) -> Board:
        rows = [
            (
                str(row.size),
                self._waiting_cell(row, before),
                self._price(row.best),
                _unbroken(f"row {row.best.then}") if row.best.then else "end",
                shown(row.best.revenue),
            )
            for before, row in zip([0, *(row.size for row in self.rows)], self.rows, strict=False)
        ]
        title = (
            "The most that links can still earn" if self.value else "The most still to be earned"
        )
        earns = "Links earn" if self.value else "Earns"
        return Board(title, ("Row", "Waiting", "Post", "Go to", earns), rows)

    def _waiting_cell(self, row: Row, before: int) -> str:
        """Longer names have no room to be repeated, so a row names only those whom it adds."""
        names = [self.market.names[member] for member in self.waiting(row)]
        if all(len(self.market.names[member]) == 1 for member in self.members):
            return " ".join(map(called, names))
        added = (
            called(name) if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 1].strip()}…"
            for name in names[: row.size - before]
        )
        return ("+ " if before else "") + ", ".join(added)

    def _price(self, option: Option) -> str:
        return _unbroken(shown(option.price) + (f" + {shown(self.value)}" if self.value else ""))

    def introduction(self) -> list[Cue]:
        story, (names, _) = self.story, self.story.who(self.market, self.members[::-1])
        said = [
            f"{names} are all linked to each other. Call them the members: they have rings.",
            "Every link has a member at one end, and members with more links buy first. So all "
            "that matters is how many members are still waiting.",
            "A table will give the most that can still be earned: row 1 with one member waiting, "
            "row 2 with two, and so on.",
        ]
        if len(self.rows) < len(self.members):
            said.append("Members with equal values always buy together, so some rows are skipped.")
        if self.value:
            said.append(
                f"Everyone has the intrinsic value {story.money(self.value)}. It adds the same to "
                "every price, so the table counts only what the links earn."
            )
        start = Cue(0, shown=0, ringed=tuple(self.members), supposing="Before the sale")
        return [replace(start, says=says) for says in said]

    def filling_in(self) -> list[Cue]:
        """Greedy's prices pass through every row's network, so they set the stage."""
        prices = self.pricer.play(self.scenario, "greedy").prices
        cues = []
        for place, row in enumerate(self.rows):
            *weighing, verdict = self._working_out(row, is_first=not place)
            cue = Cue(
                fallen(len(self.rows) - 1 - place),
                shown=place,
                prices=prices,
                ringed=tuple(self.waiting(row)),
                supposing=f"Working out row {row.size}",
            )
            cues += [replace(cue, says=says) for says in weighing]
            cues.append(replace(cue, says=verdict, lit=place, shown=place + 1))
        return cues

    def _working_out(self, row: Row, is_first: bool) -> list[str]:
        names, several = self.story.who(self.market, self.waiting(row))
        left = f"{names} are" if several else f"{names} is"
        opening = "Start from the end. " if is_first else ""
        says = f"{opening}Row {row.size}: of the members, only {left} left"
        if row.size == len(self.members):
            says = f"Row {row.size} is the whole network"
        if not row.best.revenue:
            return [f"{says}. No link is left to pay for."]
        tried = [self._trying(option) for option in row.options]
        starts = range(0, len(tried), PRICES_PER_CLICK)
        said = [" ".join(tried[start : start + PRICES_PER_CLICK]) for start in starts]
        said[-1] += f" The best is {self.story.money(row.best.revenue)}."
        is_first_sum = row is next(each for each in self.rows if each.best.revenue)
        return [f"{says}. Try each value as the price." if is_first_sum else f"{says}.", *said]

    def _trying(self, option: Option) -> str:
        rest = option.revenue - option.price * option.sold
        leaves, plus = (f", leaving row {option.then}", f" + {rest}") if option.then else ("", "")
        total = _unbroken(f"{option.sold} × {option.price}{plus} = {option.revenue}")
        earner = "links earn " if self.value else ""
        return f"Price {self._price(option)} sells to {option.sold}{leaves}: {earner}{total}."

    def reading_back(self) -> list[Cue]:
        market, money, value = self.market, self.story.money, self.value
        run = self.pricer.play(self.scenario, "split").run
        places = {row.size: place for place, row in enumerate(self.rows)}
        size = len(self.members)
        cues = [Cue(0, "Now read the prices, from the last row.", places[size])]
        for number, sale in enumerate(run.rounds, 1):
            if sale.price == value:
                says = f"Whoever is left pays just the intrinsic value, {money(value)}."
                cues.append(Cue(fallen(number), says))
                break
            best = self.rows[places[size]].best
            from_links = best.price * best.sold
            says = f"Row {size} says post {money(sale.price)}, which earns {money(sale.revenue)}."
            if value:
                says = (
                    f"Row {size} says post {self._price(best)}. Links earn {money(from_links)}, "
                    f"and intrinsic values add {money(sale.revenue - from_links)}."
                )
            if best.revenue > from_links:
                says += f" Go to row {best.then} for the other {money(best.revenue - from_links)}."
            cues.append(Cue(fallen(number), says, places[size]))
            size = best.then
        rivals = [
            f"{name} earns {money(self.pricer.play(self.scenario, strategy).revenue)}"
            for name, strategy in (("Greedy", "greedy"), ("one price", "single"))
        ]
        said = [f"That makes {money(run.revenue)}, the optimum. {listed(rivals)}."]
        if value:
            said.insert(
                0,
                f"In all, the links earn the last row’s {money(self.rows[-1].best.revenue)}. The "
                f"intrinsic values add {market.consumers} × {figure(value)} = "
                f"{money(market.total_intrinsic)}.",
            )
        cues += [Cue(cues[-1].step, says, len(self.rows) - 1) for says in said]
        return [replace(cue, ringed=tuple(self.members)) for cue in cues]


def _unbroken(words: str) -> str:
    return words.replace(" ", "\N{NO-BREAK SPACE}")


def scene(scenario: Scenario, pricer: Pricer) -> Scene:
    table = Table(scenario, pricer)
    cues = [*table.introduction(), *table.filling_in(), *table.reading_back()]
    return Scene(PROOF.title, CAPTION, scenario, cues, table.board())


def _needs(market: Market) -> str | None:
    if (clique := split_clique(market)) is None:
        return (
            "This is not a split network: a clique, in which all are linked to each other, and "
            "outsiders who are linked only to the clique."
        )
    if not market.links or not market.is_unweighted or market.common_intrinsic is None:
        return "It needs links that all weigh 1, and the same intrinsic value for everyone."
    if len(clique) > MOST_MEMBERS:
        return (
            f"Its table can be read with a clique of up to {MOST_MEMBERS}, and this one has "
            f"{len(clique)}."
        )
    return None


PROOF = Proof(
    name="split-table",
    title="The split network’s table",
    about="Fill in a table row by row, and read the best prices off it.",
    strategy="split",
    build=scene,
    most_people=20,
    needs=_needs,
    example="split",
)
