"""The talk in hand, which the browser keeps, and adding a scene to it from any page."""

import base64
import gzip
import json
import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import msgspec

from pnc.app.shared.context import Context
from pnc.app.shared.downloads import Download, stem
from pnc.app.shared.messages import UndoStep, new_id
from pnc.deck import Deck, Scene
from pnc.formats import talk_file
from pnc.formats.scenario_file import parse_json
from pnc.formats.text import gunzip
from pnc.model.errors import PncError
from pnc.scenario import OWN, SELLER, Scenario

RECORDS = "pnc-talk:"
UNTITLED = "Untitled talk"


class ListedTalk(msgspec.Struct):
    version: Literal[1]
    title: str
    scenes: int
    time: int


class TalkRecord(ListedTalk):
    """docs/talks.md describes it."""

    code: str


@dataclass(frozen=True)
class Talk:
    title: str = ""
    scenes: Mapping[str, Scene] = field(default_factory=dict)  # in order, by their ids
    source: str = ""

    @classmethod
    def of(cls, deck: Deck) -> "Talk":
        return cls(deck.title, {new_id(): each for each in deck.scenes}, deck.source)

    @property
    def deck(self) -> Deck:
        return Deck(self.name, tuple(self.scenes.values()), self.source)

    @property
    def name(self) -> str:
        return self.title or UNTITLED

    @property
    def is_blank(self) -> bool:
        return not self.title and not self.scenes

    def number(self, scene_id: str) -> int:
        return list(self.scenes).index(scene_id) + 1

    def placing(self, scene_id: str, scene: Scene, number: int) -> "Talk":
        """This talk with the scene at that place, counted from 1, and nowhere else."""
        scenes = [each for each in self.scenes.items() if each[0] != scene_id]
        scenes.insert(max(0, number - 1), (scene_id, scene))
        return replace(self, scenes=dict(scenes))


def pack(talk: Talk) -> str:
    """The talk file with an "id" on each scene, gzipped, in Base64."""
    document = talk_file.to_document(replace(talk.deck, title=talk.title))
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
    return Talk(deck.title, dict(zip(ids, deck.scenes, strict=True)), deck.source)


def listed(context: Context) -> dict[str, ListedTalk]:
    """The browser's talks by their keys, latest first."""
    talks = context.storage.list(RECORDS, ListedTalk)
    return dict(sorted(talks.items(), key=lambda each: -each[1].time))


def read(context: Context, key: str) -> Talk:
    """The talk with this key, which is blank if there is none."""
    record = context.storage.read(RECORDS + key, TalkRecord) if key else None
    return decode(context, record.code) if record else Talk()


def decode(context: Context, code: str) -> Talk:
    return context.results.cache.get(None, ("talk", code), lambda: unpack(code))


def new_key() -> str:
    return f"{secrets.token_hex(8)}.0"


def write(context: Context, key: str, talk: Talk) -> None:
    """Store the talk as the latest, with a step for Undo. A blank one leaves the browser."""
    talk_file.check_talk(talk.deck)
    before = context.storage.read(RECORDS + key, TalkRecord)
    # Later than the others, even if the clock has been put back.
    time = max(context.request.now, *(each.time + 1 for each in listed(context).values()), 0)
    context.results.cache.put(None, ("talk", code := pack(talk)), talk)
    record = None if talk.is_blank else TalkRecord(1, talk.title, len(talk.scenes), time, code)
    context.storage.write(RECORDS + key, record)
    context.reply.undo = UndoStep(history(key), before.code if before else pack(Talk()))


def history(key: str) -> str:
    return f"talk {RECORDS}{key}"


def as_scene(context: Context, scenario: Scenario) -> Scenario:
    """The scenario with its positions and the search's prices, so that it plays alike anywhere."""
    if not scenario.market.names:
        raise PncError("This network has nobody in it, so it cannot be a scene.")
    played, results = {scenario.strategy, scenario.versus}, context.results
    return replace(
        results.placed(scenario),
        found=results.play(scenario, "optimal").prices if "optimal" in played else (),
        prices=scenario.prices if played & {OWN, SELLER} else (),
    )


class DownloadStoredTalk(Download, tag="download stored talk"):
    """A talk that the browser could not keep."""

    code: str

    def file(self, context: Context) -> tuple[str, bytes]:
        talk = decode(context, self.code)
        return f"{stem(talk.title, 'talk')}.json", talk_file.write_talk(talk.deck)


def add_scene(context: Context, scene: Scene) -> None:
    """Add it to the talk that was last opened or changed, in any tab."""
    key = next(iter(listed(context)), None) or context.work.talk or new_key()
    talk = read(context, key)
    count = len(talk.scenes)
    if count and talk.deck.scenes[-1] == scene:
        context.reply.note = f"This is already scene {count} of “{talk.name}”."
        return
    write(context, key, talk.placing(new_id(), scene, count + 1))
    context.reply.note = f"Added to “{talk.name}” as scene {count + 1}. Find it on Teach."
    if not context.work.editing:
        context.work.talk = key
