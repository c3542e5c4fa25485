"""The lecturer's screen: the room's tools, over the game while it is open and then its reveal."""

from typing import Any

from markupsafe import Markup

from pnc.app.classroom import actions
from pnc.app.classroom.kinds import Kind, kind_of
from pnc.app.classroom.room.activity import A
from pnc.app.classroom.room.rooms import Room
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import el, join, row, say
from pnc.app.shared.messages import Part
from pnc.app.shared.parts import packed_graph
from pnc.views.graph import pack


def projector_page(context: Context, room: Room[Any], activity: Any) -> Markup:
    kind, is_hidden, latest = kind_of(room), activity.hides_names, len(activity.games)
    earlier = {str(number): number for number in range(1, latest)}
    number = earlier.get(context.params.get("game", ""), latest)
    context.reply.address = None  # the class can read it, so it must not lead to the network
    if activity.games[number - 1].is_open:
        context.set_params(at=None)
        controls, screen = kind.while_open(context, room, activity)
    else:
        back = button(f"Back to game {latest}", actions.show_room(room.code))
        onward = join(kind.once_closed(activity), _run_again(activity.game.key))
        controls = join(_downloads(), back if number < latest else onward)
        screen = reveal_slides(context, kind, activity, number)
    tools = row(
        button("Back to Teach", actions.leave_projector()),
        _games(room.code, kind, activity, number),
        button("Show names" if is_hidden else "Hide names", actions.hide_names(not is_hidden)),
        _players(kind, activity),
        controls,
        name="room-tools",
    )
    return el("div", tools, screen, class_="pnc pnc-projector")


def reveal_slides(context: Context, kind: Kind[A], activity: A, number: int) -> Markup:
    graph = packed_graph(context.results, activity.games[number - 1].scenario)
    packed = {"graph": graph, "slides": pack(kind.slides(activity, number))}
    return context.place(Part("slides", "slides", {}, packed))


def _games(code: str, kind: Kind[A], activity: A, shown: int) -> Markup:
    """Says which game is shown, and offers the others if there are any."""
    label, latest = f"Room {code}, game {shown}", len(activity.games)
    if latest == 1:
        return say(label, "note")
    choices = [
        Choice(
            f"Game {number}",
            f"{game.scenario.title}: {kind.game_state(activity, number)}",
            actions.show_room(code, number if number < latest else None),
            current=number == shown,
        )
        for number, game in enumerate(activity.games, 1)
    ]
    return menu(label, "Games", choices, "quiet")


def _players(kind: Kind[A], activity: A) -> Markup:
    choices = [
        Choice(name, "Removed. Put back.", actions.put_player_back(player))
        if player in activity.seats.removed
        else Choice(name, kind.player_state(activity, player), actions.remove_player(player))
        for player, name in activity.shown_names.items()
    ]
    if not activity.hides_names:  # or else they are in the order of their numbers
        choices.sort(key=lambda choice: choice.title.casefold())
    return menu("Players", "Players", choices or [Choice("Nobody has joined yet", "", None)])


def _downloads() -> Markup:
    files = (
        Choice("For Excel", "Or any other spreadsheet.", actions.download_results("xlsx")),
        Choice("As CSV", "For a program to read.", actions.download_results("csv")),
    )
    return menu("Download", "Download", files)


def _run_again(game: str) -> Markup:
    again = (
        Choice(
            "On the same network", "The phones follow by themselves.", actions.run_again(game, True)
        ),
        Choice("On another network", "Choose it on the Teach page.", actions.leave_projector()),
    )
    return menu("Run again", "Run again", again)
