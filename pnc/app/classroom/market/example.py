"""A made-up class that has been the buyers."""

from fractions import Fraction

from pnc.app.classroom.market.games import new_game
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Answer
from pnc.app.classroom.room.seats import Seats
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.results import Results

PRICES = (3, 2, 1)  # on the opening example
# Each student's answers in the order of their arrival: Buy, Wait, or - for none.
CLASS = {
    "Ada": "WB",
    "Ben": "WB",
    "Chen": "WWW",
    "Dara": "WB",
    "Emil": "WWB",
    "Femi": "W-",
    "Gita": "B",
    "Hugo": "B",
    "Ines": "WWW",
    "Jun": "WWB",
    "Kofi": "WWB",
}


def example_market(results: Results) -> Marketplace:
    game = new_game(results, placed_example(DEFAULT_EXAMPLE))
    for name in CLASS:
        game = game.seated(name, game.vacancy())
    for number, price in enumerate(PRICES):
        game = game.posted(Fraction(price))
        for name, answers in CLASS.items():
            if (letter := answers[number : number + 1]) in ("B", "W"):
                game = game.answered(name, Answer(letter == "B", 1))
        game = game.settled()
    return Marketplace((game.closed(),), Seats({name: name for name in CLASS}))
