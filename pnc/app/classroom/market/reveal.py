"""What the class is shown once a sale has ended: what it did, beside what the model predicts."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Choice, Game
from pnc.app.classroom.market.waiting import waiting_of
from pnc.app.classroom.room.slides import MOST_ROWS, Finding, TallyRow
from pnc.model.amounts import brief_prices
from pnc.story import Story
from pnc.words import called, counted


class _Bar(NamedTuple):
    label: str
    amount: Fraction | int
    is_muted: bool = False  # the model's, or a loss
    figure: str = ""  # if it is not just the amount


def slides(market: Marketplace, number: int) -> list[Finding]:
    """The reveal of the game with this number, counting from 1."""
    game = market.games[number - 1]
    if not game.rounds:
        return [Finding(title="The sale has ended", says="No round was played.", rows=[])]
    people = game.scenario.market.names
    names = {
        player: f"{'A student' if player in market.seats.removed else name} "
        f"as {called(people[game.places[player].person])}"
        for player, name in market.shown_names.items()
        if player in game.places
    }
    return [
        _revenue(game),
        _choosers(game),
        *_buyers(game),
        *_waiting(game, names),
        *_overpaying(game, names),
        _regret(game),
    ]


def _slide(
    title: str,
    says: str,
    bars: Sequence[_Bar],
    written: Callable[[Fraction | int], str] = str,
    longest: Fraction | int = 0,
) -> Finding:
    longest = max([longest, *(each.amount for each in bars)]) or 1
    rows = [
        TallyRow(
            label=each.label,
            length=float(each.amount / longest),
            figure=each.figure or written(each.amount),
            marks=[],
            isMuted=each.is_muted,
        )
        for each in bars
    ]
    return Finding(title=title, says=says, rows=rows)


def _choices(game: Game) -> list[Choice]:
    return [choice for each in game.rounds for choice in each.choices.values()]


def _revenue(game: Game) -> Finding:
    story, choices = game.scenario.story, _choices(game)
    prices = brief_prices([each.price for each in game.rounds], dressed=story.with_currency)
    copies = sum(each.first < len(game.rounds) for each in game.copies)
    posted = "The prices were" if len(game.rounds) > 1 else "The price was"
    where = f", in {copies} copies of the network" if copies > 1 else ""
    says = (
        f"{posted} {prices}{where}. Students made "
        f"{sum(each.by == 'student' for each in choices)} of the {len(choices)} choices. "
        "This experiment is not in the paper."
    )
    bars = [
        _Bar("From the class", game.revenue),
        _Bar("The model predicts", game.predicted.revenue, is_muted=True),
    ]
    return _slide("What the seller earned", says, bars, story.tag)


def _choosers(game: Game) -> Finding:
    choices = _choices(game)
    counts = Counter(each.by for each in choices)
    agreed = sum(each.by == "student" and each.buys == each.would_buy for each in choices)
    bars = [
        _Bar("A student, as the model would", agreed),
        _Bar("A student, unlike the model", counts["student"] - agreed),
        _Bar("The model, as no answer came", counts["no answer"], is_muted=True),
        _Bar("The model, for an empty seat", counts["empty seat"], is_muted=True),
    ]
    says = "The model buys as soon as the price is no more than the value."
    return _slide("Who made the choices", says, bars)


def _buyers(game: Game) -> list[Finding]:
    bars = []
    for number, (real, model) in enumerate(zip(game.rounds, game.predicted.rounds, strict=True), 1):
        label = f"Round {number}, at {game.scenario.story.tag(real.price)}"
        bars += [_Bar(f"{label}: class", real.sold), _Bar(f"{label}: model", model.sold, True)]
    says = "The class, and what the model predicts for the same prices."
    longest = max(each.amount for each in bars)
    return [
        _slide("How many bought in each round", says, bars[at : at + MOST_ROWS], longest=longest)
        for at in range(0, len(bars), MOST_ROWS)
    ]


def _waiters(game: Game) -> list[tuple[str, Fraction, Fraction]]:
    """Those for whom waiting paid most come first."""
    found = [(p, *each[:2]) for p in game.places if (each := waiting_of(game, p))]
    return sorted(found, key=lambda each: each[2] - each[1])


def _waiting(game: Game, names: Mapping[str, str]) -> list[Finding]:
    story, waiters = game.scenario.story, _waiters(game)
    if not waiters:
        says = "No student waited when the price was within their value."
        return [_slide("Did waiting pay?", says, [])]
    says = (
        f"{counted(len(waiters), 'student', 'students')} waited when the model would have bought. "
        "Compared with buying then:"
    )
    counts = [
        _Bar("Gained more", sum(got > best for _, got, best in waiters)),
        _Bar("Gained the same", sum(got == best for _, got, best in waiters)),
        _Bar("Gained less", sum(got < best for _, got, best in waiters)),
    ]
    about, half = "Each gain, beside the gain from the best chance passed over.", MOST_ROWS // 2
    if len(waiters) > MOST_ROWS:
        about += f" These are the best and worst of {len(waiters)}."
        waiters = waiters[:half] + waiters[-half:]
    bars = [
        _Bar(names[player], abs(got - forgone), got < forgone, _compared(story, got, forgone))
        for player, got, forgone in waiters
    ]
    return [_slide("Did waiting pay?", says, counts), _slide("Who waited", about, bars)]


def _compared(story: Story, got: Fraction, forgone: Fraction) -> str:
    written = f"{'−' * (got < 0)}{story.tag(abs(got))}"
    return (
        f"{written} either way" if got == forgone else f"{written} instead of {story.tag(forgone)}"
    )


def _overpaying(game: Game, names: Mapping[str, str]) -> list[Finding]:
    tag = game.scenario.story.tag
    losers = sorted(
        (each for each in _choices(game) if each.buys and not each.would_buy),
        key=lambda each: each.gain,
    )
    bars = [
        _Bar(names[each.player], -each.gain, False, f"paid {tag(each.price)} for {tag(each.value)}")
        for each in losers[:MOST_ROWS]
        if each.player
    ]
    says = f"{counted(len(losers), 'student', 'students')} did. The model never does."
    if len(losers) > MOST_ROWS:
        says += " These lost most."
    return [_slide("Who paid more than their value", says, bars)] if losers else []


def _regret(game: Game) -> Finding:
    def owners(played: Game) -> list[tuple[Fraction, Fraction]]:
        return [
            (each.price, played.value(place))
            for each in played.rounds
            for place, choice in each.choices.items()
            if choice.buys
        ]

    story, real, model = game.scenario.story, owners(game), owners(game.predicted)
    bars = [
        _Bar("The class paid", game.revenue),
        _Bar("It is now worth", sum(worth for _, worth in real)),
        _Bar("In the model they pay", game.predicted.revenue, is_muted=True),
        _Bar("It is then worth", sum(worth for _, worth in model), is_muted=True),
    ]
    says = (
        f"Values go on falling as {story.friends} buy. Of {counted(len(real), 'owner', 'owners')}, "
        f"{sum(worth < paid for paid, worth in real)} paid more than it is now worth to them."
    )
    return _slide("What owners paid, and what it is worth now", says, bars, story.tag)
