"""The talk in hand, which the browser keeps, and reading and storing any talk."""

import base64
import gzip
import json
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import msgspec

from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action, stem
from pnc.app.shared.messages import UndoStep, new_id
from pnc.deck import Deck, Scene, TextScene
from pnc.formats import talk_file
from pnc.formats.scenario_file import parse_json
from pnc.formats.text import gunzip
from pnc.model import limits
from pnc.model.errors import PncError
from pnc.model.market import Market

RECORDS = "pnc-talk:"
UNTITLED = "Untitled talk"
NOT_HELD = (
    "This browser does not hold that talk: it was not kept, or was made in another browser. "
    "Open its file."
)


class ListedTalk(msgspec.Struct):
    version: Literal[1]
    title: str
    scenes: int
    time: int

    @property
    def is_blank(self) -> bool:
        return not self.title and not self.scenes


class TalkRecord(ListedTalk):
    """docs/storage.md describes it."""

    code: str


@dataclass(frozen=True)
class Talk:
    title: str = ""
    scenes: Mapping[str, Scene | TextScene] = field(default_factory=dict)  # in order, by their ids
    source: str = ""
    former_names: tuple[str, ...] = ()

    @classmethod
    def of(cls, deck: Deck) -> "Talk":
        return cls(scenes={new_id(): each for each in deck.scenes}).holding(deck)

    def holding(self, deck: Deck) -> "Talk":
        """The deck, under the ids of this talk's scenes."""
        scenes = dict(zip(self.scenes, deck.scenes, strict=True))
        return Talk(deck.title, scenes, deck.source, deck.former_names)

    @property
    def deck(self) -> Deck:
        return replace(self.as_titled, title=self.name)

    @property
    def as_titled(self) -> Deck:
        """The deck, with no title if the talk has none."""
        return Deck(self.title, tuple(self.scenes.values()), self.source, self.former_names)

    @property
    def name(self) -> str:
        return self.title or UNTITLED

    @property
    def markets(self) -> list[Market]:
        return [each.scenario.market for each in self.deck.network_scenes]

    @property
    def is_blank(self) -> bool:
        return not self.title and not self.scenes

    def number(self, scene_id: str) -> int:
        return list(self.scenes).index(scene_id) + 1

    def placing(self, scene_id: str, scene: Scene | TextScene, number: int) -> "Talk":
        """This talk with the scene at that place, counted from 1, and nowhere else."""
        scenes = [each for each in self.scenes.items() if each[0] != scene_id]
        scenes.insert(max(0, number - 1), (scene_id, scene))
        return replace(self, scenes=dict(scenes))

    def inserting(self, new: Sequence[Scene | TextScene], after: int) -> "Talk":
        """This talk with the new scenes after so many of its own, if there is room for all."""
        scenes = list(self.scenes.items())
        if len(scenes) + len(new) > limits.TALK_SCENES:
            raise PncError(
                f"Not added. A talk holds at most {limits.TALK_SCENES} scenes, "
                f"and this one would have {len(scenes) + len(new)}."
            )
        scenes[after:after] = [(new_id(), each) for each in new]
        longer = replace(self, scenes=dict(scenes))
        try:
            talk_file.check_talk(longer.deck)
        except PncError as error:
            raise PncError(f"Not added. {error}") from None
        return longer

    def nearest_network(self, scene_id: str) -> tuple[str, Scene] | None:
        """The last network scene up to this one, or else the first after it, with its id."""
        scenes = list(self.scenes.items())
        place = self.number(scene_id) if scene_id in self.scenes else 0
        nearest = (*reversed(scenes[:place]), *scenes[place:])
        return next(((key, each) for key, each in nearest if isinstance(each, Scene)), None)


def pack(talk: Talk) -> str:
    """The talk file with an "id" on each scene, gzipped, in Base64."""
    document = talk_file.to_document(talk.as_titled)
    for scene_id, scene in zip(talk.scenes, document["scenes"], strict=True):
        scene["id"] = scene_id
    text = json.dumps(document, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()


def unpack(code: str) -> Talk:
    try:
        document = parse_json(gunzip(base64.b64decode(code)), "The talk")
        deck = talk_file.from_document(document)
    except ValueError as error:
        raise PncError(f"The talk that this browser kept cannot be read. {error}") from None
    ids = [str(each.get("id")) for each in document["scenes"]]
    if len(set(ids)) < len(ids):
        ids = [str(place) for place in range(len(ids))]
    return Talk(scenes=dict(zip(ids, deck.scenes, strict=True))).holding(deck)


def listed(context: Context) -> dict[str, ListedTalk]:
    """The browser's talks by their keys, latest first."""
    talks = context.storage.list(RECORDS, ListedTalk)
    return dict(sorted(talks.items(), key=lambda each: -each[1].time))


def in_hand(context: Context) -> Talk:
    """The tab's talk. If its key has gone, the latest of its lineage or else of all is taken up."""
    work, keys = context.work, listed(context)
    if work.talk not in keys:
        family = [key for key in keys if lineage(key) == lineage(work.talk)]
        if work.talk and not family:
            work.editing = ""
            if context.request.work is None:
                context.reply.notice = NOT_HELD
        work.talk = next(iter(family or keys), "")
    return read(context, work.talk)


def code_in_hand(context: Context) -> str:
    """The tab's talk as the browser stores it."""
    record = _record(context, context.work.talk)
    return record.code if record else ""


def lineage(key: str) -> str:
    """What the keys of two versions of one talk share."""
    return key.partition(".")[0]


def new_key() -> str:
    return f"{secrets.token_hex(8)}.0"


def read(context: Context, key: str) -> Talk:
    """The talk with this key, which is blank if there is none."""
    record = _record(context, key)
    if record is None and key in listed(context):
        raise PncError("The talk that this browser kept cannot be read. Its scenes are missing.")
    return decode(context, record.code) if record else Talk()


def decode(context: Context, code: str) -> Talk:
    return context.results.cache.get(None, ("talk", code), lambda: unpack(code))


def write(context: Context, key: str, talk: Talk) -> None:
    """Store the talk as the latest, with a step for Undo."""
    before, code = _record(context, key), _checked_code(context, talk)
    _store(context, key, TalkRecord(1, talk.title, len(talk.scenes), 0, code))
    context.reply.undo = UndoStep(history(key), before.code if before else pack(Talk()))


def overwrite(context: Context, key: str, talk: Talk) -> None:
    """Store the talk with nothing for Undo, and without making it the latest."""
    time, code = listed(context)[key].time, _checked_code(context, talk)
    context.storage.write(RECORDS + key, TalkRecord(1, talk.title, len(talk.scenes), time, code))


def _checked_code(context: Context, talk: Talk) -> str:
    talk_file.check_talk(talk.deck)
    context.results.cache.put(None, ("talk", code := pack(talk)), talk)
    return code


def make_latest(context: Context, key: str) -> None:
    """Make it the talk to which scenes are added."""
    if key != next(iter(listed(context)), None) and (record := _record(context, key)):
        _store(context, key, record)


def _record(context: Context, key: str) -> TalkRecord | None:
    return context.storage.read(RECORDS + key, TalkRecord) if key in listed(context) else None


def _store(context: Context, key: str, record: TalkRecord) -> None:
    """A blank talk is kept only while it is the latest, so that the next scene starts it."""
    talks = listed(context)
    for other, each in talks.items():
        if each.is_blank:
            context.storage.write(RECORDS + other, None)
    # Later than the others, even if the clock has been put back.
    record.time = max([context.request.now, *(each.time + 1 for each in talks.values())])
    context.storage.write(RECORDS + key, record)


def history(key: str) -> str:
    return f"talk {RECORDS}{key}"


def scene_numbers(before: int, count: int) -> str:
    """Names `count` scenes that follow `before` others, such as "scenes 3 to 5"."""
    return f"scenes {before + 1} to {before + count}" if count > 1 else f"scene {before + 1}"


@download_action("download stored talk")
def download_stored_talk(context: Context, code: str) -> tuple[str, bytes]:
    """A talk that the browser could not keep."""
    return as_file(context, decode(context, code))


def as_file(context: Context, talk: Talk) -> tuple[str, bytes]:
    """The name and content of the talk file."""
    talk_file.check_talk(talk.deck)  # pseudonyms may have made a text too long to open again
    content = context.results.if_large(*talk.markets)(talk_file.write_talk, talk.deck)
    return f"{stem(talk.title, 'talk')}.json", content
