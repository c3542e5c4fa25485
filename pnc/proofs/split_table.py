"""The table that finds the optimum of a split network (Theorem 3.9)."""

from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.market import Market
from pnc.playing import Pricer
from pnc.proofs.proof import Proof
from pnc.proofs.script import fallen, shown
from pnc.scenario import Scenario
from pnc.strategies.split import Option, Row, split_clique, split_table
from pnc.words import figure, listed

CAPTION = (
    "Row $i$ is the network $G_i$ that is left when only $i$ members are waiting. A price "
    "$p$ there has $b$ buyers and leaves a smaller $G_h$, which an earlier row has solved: "
    "$\\mathrm{OPT}(G_i) = \\max_p\\,\\{\\,p\\,b + \\mathrm{OPT}(G_h)\\,\\}$."
)
MOST_MEMBERS = 6
MOST_SUMS = 4  # in one sentence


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
        """Only names of one letter have room in it. The cues say who is waiting in any case."""
        names = self.market.names
        are_letters = all(len(names[each]) == 1 and names[each].isupper() for each in self.members)
        lines = [("Row", "Waiting", "Post", "Go to", "Earns")] + [
            (
                str(row.size),
                "".join(names[member] for member in self.waiting(row)),
                shown(row.best.price) + (f" + {shown(self.value)}" if self.value else ""),
                f"row {row.best.then}" if row.best.then else "end",
                shown(row.best.revenue),
            )
            for row in self.rows
        ]
        header, *rows = (line if are_letters else (line[0], *line[2:]) for line in lines)
        title = (
            "The most that links can still earn" if self.value else "The most still to be earned"
        )
        return Board(title, header, rows)

    def introduction(self) -> list[Cue]:
        story, (names, _) = self.story, self.story.who(self.market, self.members[::-1])
        said = [
            f"{names} are each other’s {story.friends}. Call them the members. Every link has a "
            "member at one end, and members with more links buy first.",
            "So all that matters is how many members are still waiting. A table will give the "
            "most that can be earned: row 1 with one member left, row 2 with two, and so on.",
        ]
        if len(self.rows) < len(self.members):
            said[1] = (
                "So all that matters is how many members are waiting. A table gets a row for each "
                "such number, but skips any that would part members with equal values."
            )
        if self.value:
            said.append(
                f"Everyone has the intrinsic value {story.money(self.value)}. It adds the same to "
                "every price, so the table counts only what the links earn."
            )
        return [Cue(0, says, shown=0) for says in said]

    def filling_in(self) -> list[Cue]:
        """Greedy's prices pass through every row's network, so they set the stage."""
        prices = self.pricer.play(self.scenario, "greedy").prices
        cues = []
        for place, row in enumerate(self.rows):
            step = fallen(len(self.rows) - 1 - place)
            names, several = self.story.who(self.market, self.waiting(row))
            left = f"the members {names} are" if several else f"of the members, only {names} is"
            says = f"{'' if place else 'Start from the end. '}Row {row.size}: {left} waiting."
            if not row.best.revenue:
                says += " No link is left to pay for."
                cues.append(Cue(step, says, place, place + 1, prices=prices))
                continue
            offers = [figure(option.price) for option in row.options]
            posts = " or ".join(filter(None, (", ".join(offers[:-1]), offers[-1])))
            extra = ", plus the intrinsic value" if self.value else ""
            cues += [
                Cue(step, f"{says} You could post {posts}{extra}.", shown=place, prices=prices),
                Cue(step, self._weighing(row), place, place + 1, prices=prices),
            ]
        return cues

    def _weighing(self, row: Row) -> str:
        kept = sorted(row.options, key=lambda option: -option.revenue)[:MOST_SUMS]
        sums = ", ".join(_sum(option) for option in row.options if option in kept)
        more = " and so on" if len(row.options) > MOST_SUMS else ""
        return (
            f"Buyers × price, plus the best from whoever is left: {sums}{more}. The largest is "
            f"{self.story.money(row.best.revenue)}."
        )

    def reading_back(self) -> list[Cue]:
        market, money, value = self.market, self.story.money, self.value
        run = self.pricer.play(self.scenario, "split").run
        places = {row.size: place for place, row in enumerate(self.rows)}
        size = len(self.members)
        cues = [Cue(0, "The last row is the whole network, so start there.", places[size])]
        for number, sale in enumerate(run.rounds, 1):
            if sale.price == value:
                says = f"Whoever is left pays just the intrinsic value, {money(value)}."
                cues.append(Cue(fallen(number), says))
                break
            best = self.rows[places[size]].best
            price = f"{best.price} + {figure(value)} = " if value else ""
            says = f"Row {size} says post {price}{money(sale.price)}, which earns "
            says += f"{money(sale.revenue)}." + (f" Go to row {best.then}." if best.then else "")
            cues.append(Cue(fallen(number), says, places[size]))
            size = best.then
        links = self.rows[-1].best.revenue
        total = f"{links} + {market.consumers} × {figure(value)} = " if value else ""
        rivals = [
            f"{name} earns {money(self.pricer.play(self.scenario, strategy).revenue)}"
            for name, strategy in (("Greedy", "greedy"), ("one price", "single"))
        ]
        says = f"That makes {total}{money(run.revenue)}, the optimum. {listed(rivals)}."
        return [*cues, Cue(cues[-1].step, says, len(self.rows) - 1)]


def _sum(option: Option) -> str:
    rest = option.revenue - option.price * option.sold
    written = f"{option.sold} × {option.price}" + (f" + {rest}" if option.then else "")
    return written.replace(" ", "\N{NO-BREAK SPACE}")


def scene(scenario: Scenario, pricer: Pricer) -> Scene:
    table = Table(scenario, pricer)
    cues = [*table.introduction(), *table.filling_in(), *table.reading_back()]
    return Scene(PROOF.title, CAPTION, scenario, cues, table.board())


def _needs(market: Market) -> str | None:
    if not market.links or not market.is_unweighted or market.common_intrinsic is None:
        return "It needs links that all weigh 1, and the same intrinsic value for everyone."
    if (clique := split_clique(market)) is None:
        return (
            "It needs a split network: a clique, in which all are linked to each other, and "
            "outsiders who are linked only to the clique."
        )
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
)
