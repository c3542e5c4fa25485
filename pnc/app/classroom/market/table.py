"""A market's results: a table with a row for each seat in each round, and summaries of it."""

from collections.abc import Callable, Iterator
from itertools import product

from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Choice, Game, Place
from pnc.app.classroom.market.waiting import kept, kept_in_model
from pnc.app.classroom.room.seats import Seats
from pnc.formats.sheets import Cell, Sheet

# Each sheet's columns, and what they hold.
_GAME = {"game": "The room's games count from 1.", "network": "The title of the game's network."}
_ROUND = {"round": "A game's rounds count from 1.", "price": "The price posted in that round."}
_SEAT = {
    "copy": "Which copy of the network. A large class plays in several.",
    "person": "Who the seat is in the network.",
    "nickname": "The student in that seat, if there is one.",
}
_COLUMNS = {
    "Rounds": {
        **_GAME,
        **_ROUND,
        "bought_by_students": "How many bought because a student chose Buy.",
        "bought_by_computer": "How many the computer bought, for empty seats and missing answers.",
        "bought_in_model": "How many buy at the same prices if everybody follows the model.",
        "revenue_in_room": "What students and the computer paid in that round.",
        "revenue_in_model": "What is paid in that round if everybody follows the model.",
    },
    "Students": {
        **_GAME,
        **_SEAT,
        "answers": "In how many rounds the student's own answer counted.",
        "kept": "Their value less the price when they bought, or 0 if they never did.",
        "kept_in_model": "What is kept in that seat if everybody follows the model.",
    },
    "Choices": {
        **_GAME,
        **_ROUND,
        **_SEAT,
        "chosen_by": "“student”, or why the computer chose: “empty seat”, “no answer”, or "
        "“removed” if that student is now removed. For an owner, who chose to buy.",
        "value": "The value at the start of the round.",
        "choice": "“buy”, “wait” or “already owns”.",
        "model_at_this_value": "What the model would choose at that value.",
        "model_predicts": "What is chosen in that seat if everybody follows the model throughout.",
        "paid": "The price, in the round of a purchase.",
        "gain": "What the buyer kept: the value less the price, in the round of a purchase.",
        "value_at_end": "The value when the sale ended.",
    },
}
_OWNS = "already owns"
_Rows = Iterator[tuple[Cell, ...]]


def table(market: Marketplace) -> Sheet:
    return _sheet("Choices", market, _choices)


def sheets(market: Marketplace) -> list[Sheet]:
    """A workbook: the summaries, the table, and a key to their columns."""
    key = [(title, *each) for title, columns in _COLUMNS.items() for each in columns.items()]
    return [
        _sheet("Rounds", market, _rounds),
        _sheet("Students", market, _students),
        table(market),
        Sheet("Key", ("sheet", "column", "holds"), key),
    ]


def _sheet(title: str, market: Marketplace, rows_of: Callable[[Game, Seats], _Rows]) -> Sheet:
    rows = [
        (number, game.scenario.title, *row)
        for number, game in enumerate(market.games, 1)
        for row in rows_of(game, market.seats)
    ]
    return Sheet(title, tuple(_COLUMNS[title]), rows)


def _rounds(game: Game, _: Seats) -> _Rows:
    for number, (real, model) in enumerate(zip(game.rounds, game.predicted.rounds, strict=True), 1):
        own = sum(each.buys and each.by == "student" for each in real.choices.values())
        yield number, real.price, own, real.sold - own, model.sold, real.revenue, model.revenue


def _students(game: Game, seats: Seats) -> _Rows:
    for player, place in game.places.items():
        yield (
            place.copy + 1,
            game.scenario.market.names[place.person],
            seats.nicknames[player],
            sum(each.by == "student" for each in game.choices_of(player).values()),
            kept(game, player),
            kept_in_model(game, player),
        )


def _choices(game: Game, seats: Seats) -> _Rows:
    names = game.scenario.market.names
    latest: dict[Place, Choice] = {}  # an owner's rows say who chose to buy
    for number, (real, model) in enumerate(zip(game.rounds, game.predicted.rounds, strict=True)):
        latest |= real.choices
        copies = (copy for copy, each in enumerate(game.copies) if each.first <= number)
        for place in map(Place._make, product(copies, range(len(names)))):
            choice, last, predicted = (
                real.choices.get(place),
                latest[place],
                model.choices.get(place),
            )
            yield (
                number + 1,
                real.price,
                place.copy + 1,
                names[place.person],
                seats.nicknames[last.player] if last.player else None,
                "removed" if last.by == "no answer" and last.player in seats.removed else last.by,
                choice.value if choice else None,
                _word(choice.buys) if choice else _OWNS,
                _word(choice.would_buy) if choice else None,
                _word(predicted.buys) if predicted else _OWNS,
                *((choice.price, choice.gain) if choice and choice.buys else (None, None)),
                game.value(place),
            )


def _word(buys: bool) -> str:
    return "buy" if buys else "wait"
