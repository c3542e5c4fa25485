"""The limits that a host can change, and the fixed ones that several modules share.

PNC_PROFILE picks `local` (the default) or `hosted`, and PNC_<FIELD>, such as PNC_SEARCH_SECONDS,
overrides one field.
"""

import os
from dataclasses import dataclass, fields, replace

from pnc.model.errors import PncError, quoted

MAX_DIGITS = 4000  # of a written amount; Python itself stops reading integers at 4,300
DRAWN_CONSUMERS = 5_000
DRAWN_LINKS = 20_000
DRAWN_ROUNDS = 3_000
TIKZ_PARTS = 6_000  # consumers and links in a LaTeX figure; pdfLaTeX's memory is fixed
BEAMER_PARTS = 40_000  # the same, over all the slides of a frame
TABLE_CELLS = 2_000_000  # consumers × rounds of the board table
SHOWN_CELLS = 20_000  # of it, in the app
LINK_CHARACTERS = 8_000  # of a share link; nginx refuses request lines beyond 8 KB
QUERY_CHARACTERS = LINK_CHARACTERS - 200  # the rest is for the server's address
SCANNABLE_CHARACTERS = 1_000  # a denser QR code defeats a phone at the back of the room
STORED_CHARACTERS = 4_000_000  # of a network in the browser, which allows a site about five million
STORED_PARTS = 150_000  # its consumers and links; packing more would slow every edit
TITLE_CHARACTERS = 200
TALK_SCENES = 100
TALK_PARTS = 100_000  # consumers and links, in all of its scenes
CAPTION_CHARACTERS = 2_000
STORY_CHARACTERS = 30  # of each of a story's words
SCENE_CUES = 500
SCENE_ASIDES, CUE_PRICES = 4, 20  # lists of prices that cues play, and the length of each
SCENE_BOXES = 500
BOARD_ROWS, BOARD_COLUMNS = 200, 20
LINE_CHARACTERS = 500  # of a cue, a cell of a board or the label of a box
MAP_MOVES = 200_000  # of a sale map
MAP_WORK = 20_000_000  # its states × (groups + link ends); an amount counts once per 256 bits
PATIENCE_WORK = 20_000_000  # values looked at, to find who gains by waiting
MAP_BYTES = 200_000  # of a sale map as JSON, for a browser
# Moves × (groups + link ends), of a map that is made while a page is drawn.
UNASKED_MAP_WORK = 500_000
ASKED_MAP_WORK = 15_000_000  # for Why? or a review
PRICE_BUTTONS = 200  # past the map's bytes; lower prices can still be typed
ROOMS = 20  # on one server
ROOM_PLAYERS = 400
ROOM_GAMES = 10
ROOM_IDLE_SECONDS = 2 * 3600  # since its lecturer's page was last heard from
ABSENT_SECONDS = 180  # of silence, after which a seat or a room may be given to another
NICKNAME_CHARACTERS = 24
ENTRY_CHARACTERS = 1_000  # of a student's prices
MARKET_PEOPLE = 100  # in a network whose buyers are the class
MARKET_ROUNDS = 30
PRICE_CHARACTERS = 40  # of a price that is posted to the class


@dataclass(frozen=True)
class Limits:
    upload_mb: int  # a file as it arrives
    unpacked_mb: int  # a file or link after decompression
    consumers: int  # in a file or a generated network; a group counts once
    links: int
    search_seconds: int  # the longest search that the app offers
    search_mb: int  # working memory of one search
    searches: int  # searches, sweeps and hunts that run at once
    sweep_networks: int  # networks in one sweep in the app
    cache_mb: int  # results kept for all visitors together
    visitors: int  # whose requests are being answered at once
    memory_mb: int  # of the server and its children, past which large requests wait


PROFILES = {
    "local": Limits(
        upload_mb=100,
        unpacked_mb=200,
        consumers=500_000,
        links=2_000_000,
        search_seconds=600,
        search_mb=700,
        searches=4,
        sweep_networks=100_000,
        cache_mb=500,
        visitors=1_000,
        memory_mb=16_000,
    ),
    "hosted": Limits(
        upload_mb=5,
        unpacked_mb=10,
        consumers=10_000,
        links=100_000,
        search_seconds=20,
        search_mb=80,
        searches=2,
        sweep_networks=1_000,
        cache_mb=60,
        visitors=400,
        memory_mb=640,
    ),
}


def limits() -> Limits:
    """The limits in force."""
    profile = os.environ.get("PNC_PROFILE", "local")
    if profile not in PROFILES:
        raise PncError(f"PNC_PROFILE is {quoted(profile)}; it must be local or hosted.")
    overrides = {}
    for field in fields(Limits):
        variable = f"PNC_{field.name.upper()}"
        if (text := os.environ.get(variable)) is not None:
            if not text.isdecimal() or int(text) < 1:
                raise PncError(f"{variable} is {quoted(text)}; it must be a whole number above 0.")
            overrides[field.name] = int(text)
    return replace(PROFILES[profile], **overrides)


def check_size(consumers: int, links: int) -> None:
    """Refuse a network that is past the limits. Call it before building the network."""
    most = limits()
    for what, count, limit in (
        ("consumers", consumers, most.consumers),
        ("links", links, most.links),
    ):
        if count > limit:
            shown = f"{count:,}" if count < 10**30 else "far too many"
            raise PncError(
                f"This network has {shown} {what}; the limit here is {limit:,} "
                f"(PNC_{what.upper()} changes it)."
            )


def check_digits(count: int, largest: int) -> None:
    """Refuse to hold `count` amounts that may each be as long as `largest`."""
    bits = largest.bit_length()
    if bits > 40 * MAX_DIGITS or count * bits > limits().unpacked_mb * 4_000_000:
        raise PncError(
            f"Over their common denominator these {count:,} amounts have too many digits to keep "
            "them all exact. Round them to fewer digits."
        )
