"""What a lecturer does. An action that names a game does nothing once another has begun."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated

import msgspec

from pnc.app.classroom import records
from pnc.app.classroom.contest import Contest, Game
from pnc.app.classroom.games import new_game
from pnc.app.classroom.lecturer import Lecturer, new_secret, running_room
from pnc.app.classroom.rooms import Room, Rooms, typed_code
from pnc.app.shared.context import Action, Context
from pnc.app.shared.downloads import Download
from pnc.formats.writers import csv_table
from pnc.model.errors import PncError

UNREACHABLE = (
    "A contest cannot run on this host, which does not let phones reach a room. "
    "Start PNC on your own computer with: pnc app --address 0.0.0.0"
)
_COLUMNS = ("game", "network", "place", "nickname", "prices", "revenue", "optimum")


def _room(context: Context) -> Room:
    if (room := running_room(context)) is None:
        raise PncError("This contest has ended.")
    return room


def _change_game(room: Room, key: str, changed: Callable[[Game], Game]) -> None:
    room.change(lambda now: now.with_game(changed(now.game)) if now.game.key == key else now)


class OpenRoom(Action, tag="open room"):
    """On the open network."""

    def apply(self, context: Context) -> None:
        if not context.request.is_direct:
            raise PncError(UNREACHABLE)
        if (room := running_room(context)) is None:
            lecturer = context.state(Lecturer)
            secret, lecturer.next_secret = lecturer.next_secret, new_secret()
            contest = Contest((new_game(context.results, context.scenario),))
            room = context.services.single(Rooms).open(secret, lambda: contest)
        if room:
            records.keep(context.storage, room, room.contest)
            ShowRoom(room.code).apply(context)


class ShowRoom(Action, tag="show room"):
    code: str

    def apply(self, context: Context) -> None:
        context.set_params(room=typed_code(self.code), at=None)


class LeaveProjector(Action, tag="leave projector"):
    def apply(self, context: Context) -> None:
        context.set_params(room=None, at=None)


class CloseGame(Action, tag="close game"):
    game: str

    def apply(self, context: Context) -> None:
        _change_game(_room(context), self.game, Game.closed)


class SetTimer(Action, tag="set timer"):
    game: str
    seconds: Annotated[int, msgspec.Meta(ge=1, le=3600)] | None

    def apply(self, context: Context) -> None:
        room = _room(context)
        due = None if self.seconds is None else room.clock() + self.seconds
        _change_game(
            room, self.game, lambda now: replace(now, closes_at=due) if now.is_open else now
        )


class RunAgain(Action, tag="run again"):
    after: str  # the game that it follows
    same: bool  # otherwise on the open network

    def apply(self, context: Context) -> None:
        room = _room(context)
        scenario = room.contest.game.scenario if self.same else context.scenario
        game = new_game(context.results, scenario)
        room.change(lambda now: now.followed_by(game) if now.game.key == self.after else now)
        ShowRoom(room.code).apply(context)


class HideNames(Action, tag="hide names"):
    hidden: bool

    def apply(self, context: Context) -> None:
        _room(context).change(lambda now: replace(now, hides_names=self.hidden))


class RemoveEntry(Action, tag="remove entry"):
    game: str
    player: str
    removed: bool = True

    def apply(self, context: Context) -> None:
        def changed(game: Game) -> Game:
            one = {self.player} & game.entries.keys()
            return replace(game, removed=game.removed | one if self.removed else game.removed - one)

        _change_game(_room(context), self.game, changed)


class EndContest(Action, tag="end contest"):
    def apply(self, context: Context) -> None:
        if room := running_room(context):
            context.services.single(Rooms).end(room)
            records.erase(context.storage, room.code)


class DownloadResults(Download, tag="download results"):
    def file(self, context: Context) -> tuple[str, bytes]:
        room = _room(context)
        contest = room.contest
        rows = (
            (
                number,
                game.scenario.title,
                place,
                contest.players[player],
                game.entries[player].prices,
                game.entries[player].revenue,
                game.rivals["optimal"],
            )
            for number, game in enumerate(contest.games, 1)
            for player, place in game.places().items()
        )
        return f"contest-{room.code}.csv", csv_table(_COLUMNS, rows)


ACTIONS = (
    OpenRoom,
    ShowRoom,
    LeaveProjector,
    CloseGame,
    SetTimer,
    RunAgain,
    HideNames,
    RemoveEntry,
    EndContest,
    DownloadResults,
)
