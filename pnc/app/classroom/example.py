"""The results of a made-up class, which show a lecturer what a contest ends with."""

from dataclasses import replace

from markupsafe import Markup

from pnc.app.classroom import reveal
from pnc.app.classroom.contest import Contest, Entry
from pnc.app.classroom.games import new_game
from pnc.app.classroom.projector import reveal_slides
from pnc.app.classroom.seats import Seats
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.html import el, join, row, say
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


@action("show example contest")
def show_example(context: Context, is_shown: bool) -> None:
    context.set_params(show="results" if is_shown else "choices", at=None)
    context.reply.is_new_place = is_shown


def is_shown(context: Context) -> bool:
    return context.params.get("show") == "results"


def example_contest(results: Results) -> Contest:
    game = new_game(results, placed_example(DEFAULT_EXAMPLE))
    market = game.scenario.market
    entries = {name: Entry.replayed(market, prices.split()) for name, prices in CLASS.items()}
    return Contest((replace(game, entries=entries).closed(),), Seats({k: k for k in CLASS}))


def draw(context: Context) -> Markup:
    tools = row(
        button("Back to Teach", show_example(False)),
        say(f"An example: the results of a made-up class of {len(CLASS)}.", "note"),
        name="room-tools",
    )
    slides = reveal_slides(context, example_contest(context.results), 1)
    return el("div", tools, slides, class_="pnc pnc-projector")


def picture(results: Results) -> Markup:
    """The slide of what the class earned, in small."""
    slide = reveal.revenues(example_contest(results).game)
    bars = (
        join(el("span", each["label"]), el("i", style=f"width: {each['length']:.0%}"))
        for each in slide["rows"]
    )
    return join(el("b", slide["title"]), el("div", *bars, class_="pnc-small-tally"))
