"""What the class is shown once a sale has ended: what it did, beside what the model predicts.

The computer chooses for an empty seat or a missing answer, so each of the room's bars shows how
much of it is the computer's.
"""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction

from pnc.app.classroom.market.bars import MOST_PAIRS, Bar, slide
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Choice, Game, Place
from pnc.app.classroom.market.standings import standings
from pnc.app.classroom.room.slides import Finding, Tone
from pnc.model.amounts import brief_prices
from pnc.words import counted

_KEY: dict[Tone, str] = {
    "student": "Students chose",
    "computer": "The computer chose",
    "model": "The model predicts",
}


def slides(market: Marketplace, number: int) -> list[Finding]:
    """The reveal of the game with this number, counting from 1."""
    game = market.games[number - 1]
    if not game.rounds:
        return [Finding(title="The sale has ended", says="No round was played.", rows=[])]
    return [
        _revenue(game),
        _choosers(game),
        *_buyers(game),
        *standings(market, game),
        _regret(game),
    ]


def _choices(game: Game) -> list[Choice]:
    return [choice for each in game.rounds for choice in each.choices.values()]


def _purchases(game: Game) -> dict[Place, Choice]:
    return {
        at: choice for each in game.rounds for at, choice in each.choices.items() if choice.buys
    }


def _money_bar(label: str, game: Game, amount: Callable[[Place, Choice], Fraction]) -> Bar:
    """The sum of an amount over the game's purchases."""
    amounts = [(each.by, amount(place, each)) for place, each in _purchases(game).items()]
    total = sum(each for _, each in amounts)
    by_computer = sum(each for by, each in amounts if by != "student")
    return Bar(label, total, game.scenario.story.comparable(total, 12), by_computer=by_computer)


def _paid(label: str, game: Game) -> Bar:
    return _money_bar(label, game, lambda _, choice: choice.price)


def _worth(label: str, game: Game) -> Bar:
    return _money_bar(label, game, lambda place, _: game.value(place))


def _modelled(bar: Bar) -> Bar:
    return bar._replace(tone="model", by_computer=0)


def _revenue(game: Game) -> Finding:
    story = game.scenario.story
    prices = brief_prices([each.price for each in game.rounds], dressed=story.with_currency)
    copies = sum(each.first < len(game.rounds) for each in game.copies)
    posted = "The prices were" if len(game.rounds) > 1 else "The price was"
    where = f", in {copies} copies of the network" if copies > 1 else ""
    room, model = _paid("In this room", game), _modelled(_paid("In the model", game.predicted))
    says = f"{posted} {prices}{where}. "
    if room.by_computer:
        says += (
            f"Students chose to pay {story.comparable(room.amount - room.by_computer, 12)}. "
            f"The computer, which plays empty seats and missing answers, paid "
            f"{story.comparable(room.by_computer, 12)}. "
        )
    says += "This experiment is not in the paper."
    return slide("What the seller earned", says, [room, model], _KEY)


def _choosers(game: Game) -> Finding:
    choices = _choices(game)
    counts = Counter(each.by for each in choices)
    agreed = sum(each.by == "student" and each.buys == each.would_buy for each in choices)
    unlike, silent, empty = counts["student"] - agreed, counts["no answer"], counts["empty seat"]
    bars = [
        Bar("A student, as the model would", agreed, str(agreed)),
        Bar("A student, unlike the model", unlike, str(unlike)),
        Bar("The computer, for a missing answer", silent, str(silent), by_computer=silent),
        Bar("The computer, for an empty seat", empty, str(empty), by_computer=empty),
    ]
    says = (
        "In the model, everybody buys as soon as the price is no more than their value. "
        "The computer follows that rule too."
    )
    return slide("Who made the choices", says, bars)


def _buyers(game: Game) -> list[Finding]:
    pairs = []
    for number, (real, model) in enumerate(zip(game.rounds, game.predicted.rounds, strict=True), 1):
        stood_in = sum(each.buys and each.by != "student" for each in real.choices.values())
        parts = f"{real.sold - stood_in} + {stood_in} = " if stood_in else ""
        price = game.scenario.story.comparable(real.price, 12)
        pairs.append(
            (
                Bar(f"Round {number}", real.sold, f"{parts}{real.sold}", by_computer=stood_in),
                Bar(f"price {price}", model.sold, str(model.sold), "model"),
            )
        )
    says = "In this room, and in the model at the same prices."
    longest, found = max(each.sold for each in (*game.rounds, *game.predicted.rounds)), []
    for before in range(0, len(pairs), MOST_PAIRS):
        last = min(before + MOST_PAIRS, len(pairs))
        rounds = f"rounds {before + 1} to {last}" if last > before + 1 else f"round {last}"
        bars = [bar for pair in pairs[before:last] for bar in pair]
        found.append(slide(f"How many bought in {rounds}", says, bars, _KEY, True, longest))
    return found


def _regret(game: Game) -> Finding:
    owners, friends = _purchases(game), game.scenario.story.friends
    bars = [
        _paid("Paid, in this room", game),
        _worth("Worth at the end, in this room", game),
        _modelled(_paid("Paid, in the model", game.predicted)),
        _modelled(_worth("Worth at the end, in the model", game.predicted)),
    ]
    says = (
        f"Values go on falling as {friends} buy. Of {counted(len(owners), 'owner', 'owners')} in "
        f"this room, {sum(game.value(place) < each.price for place, each in owners.items())} paid "
        "more than it is worth to them at the end."
    )
    return slide("What owners paid, and what it is worth at the end", says, bars, _KEY)
