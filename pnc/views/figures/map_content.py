"""What a figure of the sale map says: a card for each state that it shows, and its sentences."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from heapq import nlargest
from itertools import islice
from string import ascii_uppercase

from pnc.analysis import Branch, SaleMap
from pnc.story import Story
from pnc.views.figures.shapes import ems, one_line
from pnc.words import called, figure, listed

MOST_NAMED = 10  # groups; more are only counted
SHORT_NAME = 2.6  # ems; such a name is never cut
FITTING_NAME = 3.7  # and none is, if all are single words within this
LONGEST_NAME = 40
TIE = "\N{NO-BREAK SPACE}"
MOST_SEQUENCES = 4  # that a sentence lists


@dataclass(frozen=True)
class Row:
    """A sensible price."""

    price: Fraction
    revenue: Fraction
    total: Fraction | None  # the best total, where only the optimal paths are drawn
    is_optimal: bool  # some optimal sequence posts it here
    next: int | None  # the card that it leads to, if that is drawn


@dataclass(frozen=True)
class Card:
    """A state."""

    waiting: tuple[str, ...]  # words, between which a line may break
    best: Fraction
    rows: tuple[Row, ...]
    unlisted: int  # prices, none of them optimal or better than a row

    @property
    def is_optimal(self) -> bool:
        return any(row.is_optimal for row in self.rows)


@dataclass(frozen=True)
class MapContent:
    """`after` led to the map's start, and earned `earned`."""

    map: SaleMap
    story: Story
    after: Sequence[Fraction] = ()
    earned: Fraction = Fraction(0)

    @property
    def open_states(self) -> list[int]:
        """Those in which somebody would still pay."""
        return [number for number, state in enumerate(self.map.states) if state.moves]

    @property
    def optimum(self) -> Fraction:
        return self.earned + self.map.best()

    @property
    def optimal_states(self) -> list[int]:
        """Those in which an optimal sequence posts a price."""
        return sorted(self.map.optimal_states().intersection(self.open_states))

    def whole(self) -> dict[int, Card]:
        optimal, names = self.optimal_states, self._short_names()
        return {state: self._card(state, state in optimal, names) for state in self.open_states}

    def optimal_part(self, most_rows: int) -> dict[int, Card]:
        """The states of the optimal paths. Past `most_rows`, a card drops its worst prices."""
        names = self._short_names()
        return {state: self._card(state, True, names, most_rows) for state in self.optimal_states}

    def _card(
        self, state: int, is_optimal: bool, names: list[str], most_rows: int | None = None
    ) -> Card:
        best, branches = self.map.best(state), self.map.branches(state)
        kept = branches
        if most_rows is not None and len(branches) > most_rows:
            room = max(most_rows - 1, sum(each.best == best for each in branches))
            kept = nlargest(room, branches, key=lambda each: each.best)
            kept.sort(key=lambda each: -each.price)

        def row(branch: Branch) -> Row:
            optimal = is_optimal and branch.best == best
            ends = not self.map.states[branch.next].moves
            total = None if most_rows is None else self.optimum - best + branch.best
            follows = not ends and (optimal or most_rows is None)
            return Row(
                branch.price, branch.revenue, total, optimal, branch.next if follows else None
            )

        waiting = sorted(self.map.waiting(state))
        words = [names[group] for group in waiting] if names else [self._count(waiting)]
        if any(len(name) > 1 for name in names):
            words[:-1] = [f"{word}," for word in words[:-1]]
        return Card(tuple(words), best, tuple(map(row, kept)), len(branches) - len(kept))

    def _count(self, groups: list[int]) -> str:
        return self.story.people(sum(int(self.map.market.sizes[group]) for group in groups))

    def _short_names(self) -> list[str]:
        """One for each group, or none if there are too many."""
        names = [called(one_line(name)) for name in self.map.market.names]
        return _abbreviated(names) if len(names) <= MOST_NAMED else []

    def names_key(self) -> str:
        """What the short names stand for, and how large the groups are."""
        market, told = self.map.market, []
        for short, name, size in zip(
            self._short_names(), market.names, market.sizes.tolist(), strict=False
        ):
            full = name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 1]}…"
            if short != called(name):
                told.append(
                    f"{short}{TIE}={TIE}{full}" + f" ({self.story.people(size)})" * (size > 1)
                )
            elif size > 1:
                told.append(f"{short}{TIE}={TIE}{self.story.people(size)}")
        return ", ".join(told)

    def headline(self) -> str:
        """The optimum, and the prices that earn it."""
        money, count = self.story.money, self.map.optimal_count()
        total = f"best total is {money(self.optimum)}"
        sequences = list(islice(self.map.optimal_sequences(), MOST_SEQUENCES))
        start = f"The {total}."
        if self.after:
            so_far = f"After {self._prices(self.after)} the revenue is {money(self.earned)}"
            start = f"{so_far}, and the {total}."
        if count == 1:
            how = "go on with" if self.after else "post"
            return f"{start} To earn it, {how} {self._prices(sequences[0], ', then ')}."
        ways = [f"({self._prices(each)})" for each in sequences]
        listing = listed([way.replace(" ", TIE) if len(way) < 30 else way for way in ways])
        such = ", such as" if count > len(sequences) else ":"
        return f"{start} There are {figure(count)} best sequences{such} {listing}."

    def _prices(self, prices: Sequence[Fraction], between: str = ", ") -> str:
        return between.join(map(self.story.money, prices))


def _abbreviated(names: list[str]) -> list[str]:
    """Short names stay, and all the others are cut in one way: the first that tells them apart."""

    def fits(name: str, room: float) -> bool:
        return " " not in name and 0 < ems(name) <= room

    def forms(name: str) -> list[str]:
        first, *rest = words = name.split() or ["?"]
        initials = "".join(word[0] for word in words if word[0].isalnum())[:3]
        cuts = [first[0], first[:3], (rest and initials) or first[:3], first[0] + words[-1][-1]]
        return [name] * len(cuts) if fits(name, SHORT_NAME) else cuts

    if all(fits(name, FITTING_NAME) for name in names):
        return names
    ways = list(zip(*map(forms, names), strict=True))
    if any(fits(name, SHORT_NAME) for name in names):
        del ways[0]  # a lone letter looks odd beside a whole name
    letters = ascii_uppercase[: len(names)]
    return list(next((way for way in ways if len(set(way)) == len(names)), letters))
