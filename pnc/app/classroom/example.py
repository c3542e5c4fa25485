"""The results of a made-up class, which show a lecturer what each kind of room ends with."""

from typing import Any

from markupsafe import Markup

from pnc.app.classroom.contest import reveal
from pnc.app.classroom.kinds import CONTEST, MARKET, Kind, KindName
from pnc.app.classroom.projector import reveal_slides
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.html import el, join, row, say
from pnc.app.shared.results import Results

_SHOWN: dict[str, Kind[Any]] = {"results": CONTEST, "market": MARKET}  # by `show` in the address


@action("show example class")
def show_example(context: Context, kind: KindName | None) -> None:
    shown = next((word for word, each in _SHOWN.items() if each.name == kind), "choices")
    context.set_params(show=shown, at=None)
    context.reply.is_new_place = kind is not None


def is_shown(context: Context) -> bool:
    return context.params.get("show") in _SHOWN


def draw(context: Context) -> Markup:
    kind = _SHOWN[context.params["show"]]
    activity = kind.example(context.results)
    tools = row(
        button("Back to Teach", show_example(None)),
        say(f"An example: the results of a made-up class of {activity.seats.taken}.", "note"),
        name="room-tools",
    )
    return el("div", tools, reveal_slides(context, kind, activity, 1), class_="pnc pnc-projector")


def picture(results: Results) -> Markup:
    """The contest's slide of what the class earned, in small."""
    slide = reveal.revenues(CONTEST.example(results).game)
    bars = (
        join(el("span", each["label"]), el("i", style=f"width: {each['length']:.0%}"))
        for each in slide["rows"]
    )
    return join(el("b", slide["title"]), el("div", *bars, class_="pnc-small-tally"))
