"""A made-up class that has played a contest."""

from dataclasses import replace

from pnc.app.classroom.contest.games import new_game
from pnc.app.classroom.contest.rules import Contest, Entry
from pnc.app.classroom.room.seats import Seats
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.results import Results

# The prices that each student posted on the opening example.
CLASS = {
    "Ada": "5 2 1",
    "Ben": "3 1",
    "Chen": "5 2 1",
    "Dara": "2",
    "Emil": "5 1",
    "Femi": "5 2 1",
    "Gita": "3 1",
    "Hugo": "2",
    "Ines": "5 2 1",
    "Jun": "5 2 1",
    "Kofi": "3 1",
    "Lena": "5 2 1",
}


def example_contest(results: Results) -> Contest:
    game = new_game(results, placed_example(DEFAULT_EXAMPLE))
    market = game.scenario.market
    entries = {name: Entry.replayed(market, prices.split()) for name, prices in CLASS.items()}
    return Contest((replace(game, entries=entries).closed(),), Seats({k: k for k in CLASS}))
