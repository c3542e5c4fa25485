"""The contest on the Teach page: choosing its network, and the ways into its room."""

from markupsafe import Markup

from pnc.app.classroom import actions, example, records
from pnc.app.classroom.rooms import Room
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import column, el, join, message, row, say
from pnc.app.shared.offer import offer
from pnc.app.shared.opening import picker


def contest_offer(context: Context) -> Markup:
    """Its card among Teach's choices."""
    return offer(
        "A contest for the class",
        example.picture(context.results),
        "Students sell to one network from their phones, and then you show who earned most.",
        button("See example results", example.show_example(True)),
        opening_row(context) or message(actions.UNREACHABLE),
    )


def opening_row(context: Context) -> Markup | None:
    """Opens a room on the open network. There is none where phones cannot reach a room."""
    if not context.request.is_direct:
        return None
    kept = [
        Choice(f"Room {code}", f"{len(each.players)} joined", actions.show_room(code))
        for code, each in records.kept_rooms(context.storage).items()
    ]
    return row(
        el("span", "A contest on"),
        picker(context),
        button("Open a room", actions.open_room()),
        bool(kept) and menu("Reopen a room", "Reopen a room", kept),
        context.scenario.is_survey and actions.real_names_box(context).draw("room"),
        name="room-opening",
    )


def running_section(context: Context, room: Room) -> Markup:
    names = context.scenario.is_survey and actions.real_names_box(context).draw("next game")
    return column(el("h2", "Your contest"), _running(context, room), names, name="contest")


def _running(context: Context, room: Room) -> Markup:
    contest = room.contest
    game, number, finished = contest.game, len(contest.games), len(contest.counted[-1].entries)
    label, run_again = "Run again on this network", actions.run_again(game.key, same=False)
    if game.is_open:
        about = f"{finished} of {contest.seats.taken} have finished. Its reveal is kept."
        choices = [
            Choice(f"Close game {number} and run again", about, run_again),
            Choice("Leave it open", "Show the room.", actions.show_room(room.code)),
        ]
        again = menu(label, f"Game {number} is still open", choices)
    else:
        again = button(label, run_again)
    endings = [
        Choice(
            "Download first", "Every game's entries, for Excel.", actions.download_results("xlsx")
        ),
        Choice("End it", "The code stops working and the results go.", actions.end_contest()),
    ]
    return join(
        say(f"In room {room.code}, game {number} is {'open' if game.is_open else 'closed'}."),
        row(
            picker(context),
            again,
            button("Show the room", actions.show_room(room.code)),
            menu("End the contest", "End the contest", endings),
        ),
    )
