"""The talk file: a deck as versioned JSON. docs/storage.md describes it."""

import json
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Annotated, Any, cast, get_args

from msgspec import Meta, Struct, field

from pnc.deck import Board, Cue, Deck, Scene, Shows, TextScene
from pnc.formats import scenario_file
from pnc.formats.json_text import has_format
from pnc.formats.scenario_file import Document, OversizedError, parse_json
from pnc.formats.schema import Amount, Text, called, checked
from pnc.formats.text import to_utf8, unpack
from pnc.model import limits
from pnc.model.amounts import format_amount, to_amount, to_prices
from pnc.model.errors import PncError, quoted
from pnc.model.market import parts
from pnc.networks.sat import Gadget
from pnc.scenario import BEATS, Scenario

FORMAT = "pnc-talk"
VERSION = 2

_Title = Annotated[Text, Meta(max_length=limits.TITLE_CHARACTERS)]
_Caption = Annotated[Text, Meta(max_length=limits.CAPTION_CHARACTERS)]
_Line = Annotated[Text, Meta(max_length=limits.LINE_CHARACTERS)]
_Row = Annotated[list[_Line], Meta(max_length=limits.BOARD_COLUMNS)]


class _Cue(Struct):
    step: int
    sentence: _Line | None = field(default=None, name="says")
    lit_row: int | None = field(default=None, name="lit")
    count_of_shown_rows: int | None = field(default=None, name="shown")
    close_up_members: list[int] = field(default=[], name="close_up")
    prices: Annotated[list[Amount], Meta(max_length=limits.CUE_PRICES)] = []
    cap: Amount | None = None
    ringed_members: list[int] = field(default=[], name="ringed")
    supposing: _Line | None = None
    fallen: list[tuple[int, Amount]] = []


class _Board(Struct):
    rows: Annotated[list[_Row], Meta(max_length=limits.BOARD_ROWS)]
    title: _Line = ""
    headings: _Row = field(default=[], name="header")


class _Box(Struct):
    members: list[int]
    label: _Line = ""


class _Scene(Struct):
    title: _Title = ""
    caption: _Caption = field(default="", name="text")
    cues: Annotated[list[_Cue], Meta(max_length=limits.SCENE_CUES)] = []
    board: _Board | None = None
    payments_setting: bool = field(default=False, name="payments")
    boxes: Annotated[list[_Box], Meta(max_length=limits.SCENE_BOXES)] = []
    bars_first_setting: bool = field(default=False, name="bars_first")
    picture: Text = field(default="stage", name="shows")
    reveals_setting: bool = field(default=True, name="reveals")


class _Talk(Struct):
    version: int
    scenes: list[Any]  # checked one at a time, so that a message can name the scene
    title: _Title = ""
    source: _Title = ""
    former_names: list[Text] = []


def is_talk(data: bytes) -> bool:
    """Ask this before `is_scenario`, which also finds the scenarios inside a talk."""
    return has_format(data, FORMAT)


def write_talk(deck: Deck) -> bytes:
    text = json.dumps(to_document(deck), ensure_ascii=False, indent=1)
    return f"{text}\n".encode(errors="backslashreplace")


def read_talk(data: bytes, encoding: str | None = None) -> Deck:
    data, _ = to_utf8(unpack(data), encoding)
    if not is_talk(data):
        raise PncError(f'This is not a talk file, which is JSON with the "format" "{FORMAT}".')
    try:
        document = parse_json(data, "The talk")
    except PncError as error:
        number = _largest_scene(data) if isinstance(error, OversizedError) else _damaged_scene(data)
        raise PncError(f"Scene {number}: {error}" if number else str(error)) from None
    return from_document(document)


def check_talk(deck: Deck) -> None:
    """Refuse a talk that could be saved but not opened again."""
    from_document(to_document(deck, lambda scenario: scenario), lambda scenario: scenario)


def to_document(
    deck: Deck, write: Callable[[Scenario], object] = scenario_file.to_document
) -> Document:
    """In version 1 if that can hold it, so that an older PNC opens it too."""
    scenes = [
        {"title": scene.title, "text": scene.text}
        | (_script(scene) | {"scenario": write(scene.scenario)} if isinstance(scene, Scene) else {})
        for scene in deck.scenes
    ]
    version = VERSION if any("scenario" not in each or "shows" in each for each in scenes) else 1
    head = {"format": FORMAT, "version": version, "title": deck.title}
    optional = {"source": deck.source, "former_names": list(deck.former_names)}
    return head | {key: item for key, item in optional.items() if item} | {"scenes": scenes}


def _script(scene: Scene) -> Document:
    """Its optional keys, with lists for tuples."""
    optional = {
        "cues": [
            {key: item for key, item in asdict(cue).items() if item not in (None, ())}
            for cue in scene.cues
        ],
        "board": scene.board and asdict(scene.board),
        "payments": scene.payments,
        "boxes": [box._asdict() for box in scene.boxes],
        "bars_first": scene.bars_first,
        "shows": scene.shows != "stage" and scene.shows,
    }
    text = json.dumps({key: item for key, item in optional.items() if item}, default=format_amount)
    given: Document = json.loads(text)
    return given if scene.reveals else given | {"reveals": False}


def from_document(
    document: Any, read: Callable[[Any], Scenario] = scenario_file.from_document
) -> Deck:
    talk = checked(document, _Talk, "talk", VERSION)
    if len(talk.scenes) > (most := limits.TALK_SCENES):
        raise PncError(f"Scene {most + 1} is one too many: a talk holds at most {most} scenes.")
    scenes: list[Scene | TextScene] = []
    size = 0
    for number, entry in enumerate(talk.scenes, 1):
        try:
            saved = checked(entry, _Scene, "scene")
            if entry.get("scenario") is None:
                scenes.append(_text_scene(saved, entry, talk.version))
                continue
            scene = _scene(saved, read(entry["scenario"]))
            size += parts(scene.scenario.market)
            if size > (most := limits.TALK_PARTS):
                raise PncError(f"It takes the talk past {most:,} consumers and links in all.")
        except PncError as error:
            name = f"{number}, {title}" if (title := called(entry, "title")) else number
            raise PncError(f"Scene {name}: {error}") from None
        scenes.append(scene)
    return Deck(talk.title, tuple(scenes), talk.source, tuple(talk.former_names))


def _text_scene(saved: _Scene, entry: Document, version: int) -> TextScene:
    """A scene with no scenario, unless it seems to have lost one."""
    for key, item in entry.items():
        if isinstance(item, dict) and key != "board":
            raise PncError(f'It has {quoted(key)} but no "scenario". Is that key misspelt?')
    if saved != _Scene(saved.title, saved.caption):
        raise PncError('It has no "scenario", so it can hold only a "title" and "text".')
    if version == 1:
        raise PncError('It has no "scenario". For a slide of text, make the talk\'s "version" 2.')
    return TextScene(saved.title, saved.caption)


def _scene(saved: _Scene, scenario: Scenario) -> Scene:
    """Build a scene, if its cues and boxes point only at rows and consumers that exist."""
    if saved.picture not in get_args(Shows):
        raise PncError(f"It shows {quoted(saved.picture)}, a picture that this PNC lacks.")
    board = saved.board
    rows, people = tuple(map(tuple, board.rows)) if board else (), len(scenario.market.names)
    cues, boxes = [], []
    for number, cue in enumerate(saved.cues, 1):
        lit, shown = cue.lit_row, cue.count_of_shown_rows
        _check_range(cue.step, f"The step of cue {number}", BEATS * limits.limits().consumers)
        _check_range(lit, f"The board's row that cue {number} lights", len(rows) - 1)
        _check_range(shown, f"The count of rows that cue {number} shows", len(rows))
        close_up = _places(cue.close_up_members, f"the close-up of cue {number}", people)
        cap = None if cue.cap is None else to_amount(cue.cap, f"The cap of cue {number}")
        prices = to_prices(cue.prices)
        ringed = _places(cue.ringed_members, f"the rings of cue {number}", people)
        whose = f"the fallen values of cue {number}"
        _places([place for place, _ in cue.fallen], whose, people)
        fallen = tuple((place, to_amount(to, f"One of {whose}")) for place, to in cue.fallen)
        told = Cue(cue.step, cue.sentence, lit, shown, close_up or None, prices, cap)
        cues.append(replace(told, ringed=ringed, supposing=cue.supposing, fallen=fallen))
    if len({cue.prices for cue in cues} - {()}) > (most := limits.SCENE_ASIDES):
        raise PncError(f"Its cues play more than {most} different lists of prices.")
    for number, box in enumerate(saved.boxes, 1):
        if not box.members:
            raise PncError(f"Box {number} has no members.")
        boxes.append(Gadget(box.label, _places(box.members, f"box {number}", people)))
    return Scene(
        saved.title,
        saved.caption,
        scenario,
        tuple(cues),
        Board(board.title, tuple(board.headings), rows) if board else None,
        saved.payments_setting,
        tuple(boxes),
        saved.bars_first_setting,
        cast(Shows, saved.picture),
        saved.reveals_setting,
    )


def _places(members: list[int], of: str, people: int) -> tuple[int, ...]:
    _check_range(len(members), f"The number of members of {of}", people)
    for member in members:
        _check_range(member, f"A member of {of}", people - 1)
    return tuple(members)


def _check_range(number: int | None, what: str, most: int) -> None:
    if number is not None and not 0 <= number <= most:
        allowed = f"it must be from 0 to {most:,}" if most >= 0 else "there is none"
        raise PncError(f"{what} is {quoted(number)}; {allowed}.")


def _damaged_scene(data: bytes) -> int | None:
    """The first that is not JSON, if the damage lies among the scenes."""
    text, decoder = data.decode(), json.JSONDecoder()
    number, before = 0, re.search(r'"scenes"\s*:\s*\[\s*', text)
    with suppress(ValueError, RecursionError):
        while before:
            number += 1
            before = re.compile(r"\s*,\s*").match(text, decoder.raw_decode(text, before.end())[1])
        return None
    return number


def _largest_scene(data: bytes) -> int | None:
    """Judged without parsing, for a file too large to parse.

    Slides of text cannot be counted that way, so a talk that may have any gets no number.
    """
    lengths = list(map(len, re.split(rb'"scenario"\s*:', data, maxsplit=limits.TALK_SCENES)[1:]))
    if not lengths or re.search(rb'"version"\s*:\s*2\b', data):
        return None
    return lengths.index(max(lengths)) + 1
