"""A market's results as a table, with a row for each seat in each round."""

from collections.abc import Iterator, Mapping
from itertools import product

from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Choice, Game, Place
from pnc.formats.sheets import Cell, Sheet

_COLUMNS = (
    *("game", "network", "round", "price", "copy", "person", "nickname", "chosen_by", "value"),
    *("choice", "model_at_this_value", "model_predicts", "paid", "gain", "value_at_end"),
)
_OWNS = "already owns"


def table(market: Marketplace) -> Sheet:
    rows = [
        (number, game.scenario.title, *row)
        for number, game in enumerate(market.games, 1)
        for row in _rows(game, market.seats.nicknames)
    ]
    return Sheet("Choices", _COLUMNS, rows)


def _rows(game: Game, nicknames: Mapping[str, str]) -> Iterator[tuple[Cell, ...]]:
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
                nicknames[last.player] if last.player else None,
                last.by,
                choice.value if choice else None,
                _word(choice.buys) if choice else _OWNS,
                _word(choice.would_buy) if choice else None,
                _word(predicted.buys) if predicted else _OWNS,
                *((choice.price, choice.gain) if choice and choice.buys else (None, None)),
                game.value(place),
            )


def _word(buys: bool) -> str:
    return "buy" if buys else "wait"
