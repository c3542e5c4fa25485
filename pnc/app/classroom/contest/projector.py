"""The lecturer's screen while a contest's game is open."""

from markupsafe import Markup

from pnc.app.classroom.contest import actions
from pnc.app.classroom.contest.rules import Contest
from pnc.app.classroom.room.invitation import lobby
from pnc.app.classroom.room.rooms import Room
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import el, join
from pnc.app.shared.messages import Part

TIMER_MINUTES = (1, 2, 3, 5, 10)


def while_open(context: Context, room: Room[Contest], contest: Contest) -> tuple[Markup, Markup]:
    closes_at = contest.game.closes_at
    timer = Part("countdown", "timer", {"seconds": closes_at - room.clock()}) if closes_at else None
    screen = lobby(
        context,
        room.code,
        el("p", el("b", str(contest.seats.taken), class_="pnc-joined"), " joined"),
        el("p", el("b", str(len(contest.counted[-1].entries)), class_="pnc-finished"), " finished"),
        context.place(timer) if timer else None,
    )
    return _tools(contest.game.key), screen


def player_state(contest: Contest, player: str) -> str:
    state = "Finished" if player in contest.game.entries else "No entry"
    return f"{state}. Remove from every game."


def game_state(contest: Contest, number: int) -> str:
    return f"{len(contest.counted[number - 1].entries)} finished"


def _tools(game: str) -> Markup:
    timers = [
        Choice(f"Close in {n} min", "", actions.set_timer(game, 60 * n)) for n in TIMER_MINUTES
    ]
    return join(
        menu("Timer", "Timer", [*timers, Choice("No timer", "", actions.set_timer(game, None))]),
        button("Close and reveal", actions.close_game(game), look="primary"),
    )
