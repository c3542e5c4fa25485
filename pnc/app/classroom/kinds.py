"""The kinds of room, and what each supplies to the modules that serve both."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal

from markupsafe import Markup

from pnc.app.classroom.contest import example as contest_example
from pnc.app.classroom.contest import games as contest_games
from pnc.app.classroom.contest import phone as contest_phone
from pnc.app.classroom.contest import projector as contest_projector
from pnc.app.classroom.contest import records as contest_records
from pnc.app.classroom.contest import reveal as contest_reveal
from pnc.app.classroom.contest.rules import Contest
from pnc.app.classroom.market import example as market_example
from pnc.app.classroom.market import games as market_games
from pnc.app.classroom.market import phone as market_phone
from pnc.app.classroom.market import projector as market_projector
from pnc.app.classroom.market import records as market_records
from pnc.app.classroom.market import reveal as market_reveal
from pnc.app.classroom.market import table as market_table
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.room.activity import A, ClassGame
from pnc.app.classroom.room.records import Archive
from pnc.app.classroom.room.rooms import Room
from pnc.app.classroom.room.slides import Finding
from pnc.app.classroom.room.tickets import Ticket
from pnc.app.shared.context import Context
from pnc.app.shared.results import Results
from pnc.formats.sheets import Sheet
from pnc.scenario import Scenario

KindName = Literal["contest", "market"]
AnySeat = contest_phone.SellerSeat | market_phone.BuyerSeat


@dataclass(frozen=True)
class Kind(Generic[A]):
    name: KindName
    title: str
    about: str
    activity: type[A]
    archive: Archive[A, Any]
    # From the network, whether to keep its real names, and the room's earlier games.
    new_game: Callable[[Results, Scenario, bool, Sequence[ClassGame]], ClassGame]
    example: Callable[[Results], A]  # a made-up class that has played

    # A phone: what its ticket does to the room, and what it is then told.
    hear: Callable[[Room[A], str, Ticket], A]
    seat: Callable[[Results, Room[A], A, str, Ticket], AnySeat]

    # The projector. Games have numbers from 1.
    poll_seconds: float  # while a game is open
    while_open: Callable[[Context, Room[A], A], tuple[Markup, Markup]]  # its tools, and the screen
    once_closed: Callable[[A], Markup]  # further tools, over the latest game's reveal
    player_state: Callable[[A, str], str]  # for the list of players
    game_state: Callable[[A, int], str]  # for the list of games
    slides: Callable[[A, int], list[Finding]]
    table: Callable[[A], Sheet]  # for CSV
    sheets: Callable[[A], list[Sheet]]  # for a workbook


CONTEST = Kind(
    name="contest",
    title="Students are the sellers",
    about="A contest. Each student posts prices to the same network, and you show who earned most.",
    activity=Contest,
    archive=contest_records.ARCHIVE,
    new_game=contest_games.new_game,
    example=contest_example.example_contest,
    hear=contest_phone.hear,
    seat=contest_phone.seat,
    poll_seconds=1,
    while_open=contest_projector.while_open,
    once_closed=lambda contest: Markup(),
    player_state=contest_projector.player_state,
    game_state=contest_projector.game_state,
    slides=contest_reveal.slides,
    table=contest_reveal.table,
    sheets=lambda contest: [contest_reveal.table(contest)],
)
MARKET = Kind(
    name="market",
    title="Students are the buyers",
    about="A market. You post prices, each student buys or waits, and you compare them with the "
    "model.",
    activity=Marketplace,
    archive=market_records.ARCHIVE,
    new_game=market_games.new_game,
    example=market_example.example_market,
    hear=market_phone.hear,
    seat=market_phone.seat,
    poll_seconds=0.4,
    while_open=market_projector.while_open,
    once_closed=market_projector.once_closed,
    player_state=market_projector.player_state,
    game_state=market_projector.game_state,
    slides=market_reveal.slides,
    table=market_table.table,
    sheets=market_table.sheets,
)
KINDS: dict[KindName, Kind[Any]] = {"contest": CONTEST, "market": MARKET}
ARCHIVES = [each.archive for each in KINDS.values()]


def kind_of(room: Room[Any]) -> Kind[Any]:
    activity = room.activity
    return next(each for each in KINDS.values() if isinstance(activity, each.activity))
