"""Teach's first screen: what can be made there, with an example of each."""

import base64
from collections.abc import Sequence
from functools import cache

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, history_button
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.html import Child, column, el, join, row, say
from pnc.app.shared.offer import offer
from pnc.app.shared.talks import UNTITLED, Talk
from pnc.app.teach import downloads, my_talks
from pnc.views.styles import colour
from pnc.views.thumbnail import thumbnail

MOST_NAMED = 3  # of the latest talks; My talks lists them all


def draw(context: Context, talk: Talk, other_offers: Sequence[Child]) -> Markup:
    """`other_offers` are the cards of other features, such as the contest."""
    latest = [each for each in talks.listed(context).items() if not each[1].is_blank][:MOST_NAMED]
    own = (button(each.title or UNTITLED, my_talks.open_talk(key)) for key, each in latest)
    return column(
        row(
            el("h1", "What would you like to make for your class?"),
            talk.is_blank and history_button("Undo", talks.history(context.work.talk)),
            my_talks.menu(context, None),
            name="choices-bar",
        ),
        bool(latest) and row(say("Go on with your talk:"), *own, name="latest-talks"),
        my_talks.file_form(context),
        el("div", _talk_offer(), *other_offers, _files_offer(), class_="pnc-offers"),
        name="teach-choices",
    )


def _talk_offer() -> Markup:
    # Not the example talk's network, which a host's limits may refuse.
    network = thumbnail(placed_example(DEFAULT_EXAMPLE), colour("greedy"))
    return offer(
        "A talk",
        join(el("b", "Which price do you post first?"), el("img", alt="", src=network)),
        "Show slides, sales and proofs on your own networks, and step through them with a clicker.",
        button("Open the example talk", my_talks.open_example_talk(), look="primary"),
        button("Start my own talk", my_talks.new_talk()),
    )


def _files_offer() -> Markup:
    return offer(
        "Files to take away",
        el("img", alt="", src=_figure_address(), class_="pnc-on-white"),
        "Get the lessons as one file that needs no wifi, a website for your students, or figures "
        "for your slides.",
        downloads.general_menu(),
    )


@cache
def _figure_address() -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(downloads.example_figure("svg")).decode()
