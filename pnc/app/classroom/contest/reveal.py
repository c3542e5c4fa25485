"""What the class is shown once a contest's game has closed, and the table of its entries."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from pnc.app.classroom.contest.rules import Contest, Game
from pnc.app.classroom.room.slides import MOST_ROWS, Finding, TallyRow
from pnc.formats.sheets import Sheet
from pnc.model.sale import simulate
from pnc.scenario import OWN
from pnc.story import Story
from pnc.views.comparison import percent
from pnc.views.runs import run_data
from pnc.views.styles import colour, title
from pnc.words import counted

_COLUMNS = ("game", "network", "place", "nickname", "prices", "revenue", "optimum")


class _Band(NamedTuple):
    least: Fraction
    most: Fraction
    players: int


def slides(contest: Contest, number: int) -> list[Finding]:
    """The reveal of the game with this number, counting from 1."""
    *earlier, game = contest.counted[:number]
    if not game.entries:
        return [Finding(title="The game is closed", says="There are no entries.", rows=[])]
    return [
        _first_prices(game),
        revenues(game),
        _leaders(game, contest.shown_names),
        *_replays(game),
        *([_progress([*earlier, game])] if any(each.entries for each in earlier) else []),
    ]


def table(contest: Contest) -> Sheet:
    rows = [
        (
            number,
            game.scenario.title,
            place,
            contest.seats.nicknames[player],
            game.entries[player].prices,
            game.entries[player].revenue,
            game.rivals["optimal"],
        )
        for number, game in enumerate(contest.counted, 1)
        for player, place in game.places.items()
    ]
    return Sheet("Entries", _COLUMNS, rows)


def _first_prices(game: Game) -> Finding:
    firsts = Counter(
        Fraction(each.prices.split()[0]) for each in game.entries.values() if each.prices
    )
    rows = _histogram(firsts, {}, "Price", game.scenario.story)
    says = "How many opened at each price."
    if unsold := len(game.entries) - firsts.total():
        says += f" {unsold} sold nothing."
    return Finding(title="The first price", says=says, rows=rows)


def revenues(game: Game) -> Finding:
    earned = Counter(each.revenue for each in game.entries.values())
    beat = sum(number for each, number in earned.items() if each > game.rivals["greedy"])
    says = (
        f"Of {earned.total()} who finished, {beat} beat greedy and "
        f"{earned[game.rivals['optimal']]} reached the optimum."
    )
    rows = _histogram(earned, game.rivals, "Earned", game.scenario.story)
    return Finding(title="What the class earned", says=says, rows=rows)


def _histogram(
    counts: Counter[Fraction], rivals: Mapping[str, Fraction], verb: str, story: Story
) -> list[TallyRow]:
    """Highest first. Rare neighbours share a row, but a rival's amount has its own."""
    marked = set(rivals.values())
    bands = [_Band(each, each, counts[each]) for each in sorted({*counts, *marked}, reverse=True)]
    while len(bands) > MOST_ROWS:
        _, at = min(
            (upper.players + lower.players, at)
            for at, (upper, lower) in enumerate(pairwise(bands))
            if upper.least not in marked and lower.most not in marked
        )
        upper, lower = bands[at : at + 2]
        bands[at : at + 2] = [_Band(lower.least, upper.most, upper.players + lower.players)]
    longest = max([1, *(each.players for each in bands)])
    return [
        TallyRow(
            label=f"{verb} {' to '.join(story.tag(each) for each in sorted({least, most}))}",
            length=players / longest,
            figure=str(players),
            marks=[(title(name), colour(name)) for name, each in rivals.items() if each == most],
        )
        for least, most, players in bands
    ]


def _leaders(game: Game, names: Mapping[str, str]) -> Finding:
    places, optimum = list(game.places.items()), game.rivals["optimal"]
    story = game.scenario.story
    rows = [
        TallyRow(
            label=f"{place}. {names[player]}",
            length=float(game.entries[player].revenue / optimum),
            figure=story.tag(game.entries[player].revenue),
            marks=[],
        )
        for player, place in places[:MOST_ROWS]
    ]
    says = f"The optimum is {story.money(optimum, 12)}."
    last = places[len(rows) - 1][1]
    if tied := sum(place == last for _, place in places[MOST_ROWS:]):
        says += f" Place {last} is shared with {tied} more, who submitted later."
    return Finding(title="The leaders", says=says, rows=rows)


def _replays(game: Game) -> list[Finding]:
    counts = Counter(game.entries.values())
    best = max(counts, key=lambda entry: (entry.revenue, counts[entry]))
    commonest = max(counts, key=lambda entry: (counts[entry], -entry.revenue))
    # Not "best", which a phone's review uses for optimal.
    if counts[commonest] == 1:
        titles = {best: "The winning prices"}
    elif commonest == best:
        titles = {best: "The commonest prices won"}
    else:
        titles = {commonest: "The commonest prices", best: "The winning prices"}
    return [
        Finding(
            title=heading,
            says=f"{counts[entry]} of {counts.total()} sold this way, "
            f"earning {game.scenario.story.money(entry.revenue, 12)}.",
            run=run_data(
                simulate(game.scenario.market, entry.prices), OWN, "The class", game.scenario.story
            ),
        )
        for entry, heading in titles.items()
        if entry.prices
    ]


def _progress(games: list[Game]) -> Finding:
    shares = {
        number: sum(each.revenue for each in entries.values())
        / (len(entries) * game.rivals["optimal"])
        for number, game in enumerate(games, 1)
        if (entries := game.entries)
    }
    is_one_network = len({game.scenario.market for game in games}) == 1

    def label(number: int) -> str:
        game = games[number - 1]
        network = "" if is_one_network else f"{game.scenario.title or 'untitled network'}, "
        return f"Game {number} ({network}{counted(len(game.entries), 'entry', 'entries')})"

    rows = [
        TallyRow(label=label(number), length=float(share), figure=_percent(share), marks=[])
        for number, share in shares.items()
    ]
    says = "The average revenue, as a share of the optimum."
    return Finding(title="Did the class improve?", says=says, rows=rows)


def _percent(share: Fraction) -> str:
    return f"{'' if (share * 1000).denominator == 1 else '≈'}{percent(share)}"
