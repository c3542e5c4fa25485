"""My talks: starting a talk, opening a kept one or a file, and deleting one."""

from collections.abc import Iterator
from dataclasses import replace

import msgspec
from markupsafe import Markup

from pnc.app.shared import controls, talks
from pnc.app.shared.context import Action, Context
from pnc.app.shared.controls import Choice, button, file_box, refusal
from pnc.app.shared.html import column, row
from pnc.app.shared.talks import UNTITLED, Talk, lineage
from pnc.app.teach.scenes import change
from pnc.deck import Deck
from pnc.formats.talk_file import read_talk
from pnc.model.errors import PncError
from pnc.views.narration import counted


class TalkFileBox(msgspec.Struct):
    is_open: bool = False


def _take_up(context: Context, key: str) -> None:
    work = context.work
    left = talks.listed(context).get(work.talk)
    if left and not left.is_blank and work.talk != key:
        context.reply.note = f"“{left.title or UNTITLED}” is kept under My talks."
    work.talk, work.slide, work.editing = key, "", ""
    context.state(TalkFileBox).is_open = False


def _start(context: Context, talk: Talk) -> None:
    talks.write(context, key := talks.new_key(), talk)
    context.reply.undo = None  # its history begins here
    _take_up(context, key)


class NewTalk(Action, tag="new talk"):
    def apply(self, context: Context) -> None:
        _start(context, Talk())


class OpenTalk(Action, tag="open talk"):
    key: str

    def apply(self, context: Context) -> None:
        if talks.read(context, self.key).is_blank:
            raise PncError("That talk has been deleted.")
        talks.make_latest(context, self.key)
        _take_up(context, self.key)


class DeleteTalk(Action, tag="delete talk"):
    def apply(self, context: Context) -> None:
        context.reply.note = f"“{talks.in_hand(context).name}” is deleted. Undo brings it back."
        change(context, Talk())


class ShowFileBox(Action, tag="talk file box"):
    is_open: bool

    def apply(self, context: Context) -> None:
        context.state(TalkFileBox).is_open = self.is_open


class OpenTalkFile(Action, tag="open talk file"):
    value: bytes = b""

    def apply(self, context: Context) -> None:
        talks.listed(context)  # if the list must be sent for, the file is still read only once
        _start(context, Talk.of(context.services.io_worker(_read_placed, self.value)))


def _read_placed(content: bytes) -> Deck:
    deck = read_talk(content)
    scenes = tuple(replace(each, scenario=each.scenario.placed()) for each in deck.scenes)
    return replace(deck, scenes=scenes)


ACTIONS = (NewTalk, OpenTalk, DeleteTalk, ShowFileBox, OpenTalkFile)


def menu(context: Context, talk: Talk) -> Markup:
    return controls.menu("My talks", "My talks", _choices(context, talk))


def _choices(context: Context, talk: Talk) -> Iterator[Choice]:
    if not talk.is_blank:
        yield Choice("New talk", "This one stays in the list.", NewTalk())
    yield Choice("Open a talk file", "One that was downloaded here.", ShowFileBox(True))
    for key, each in talks.listed(context).items():
        if key != context.work.talk and not each.is_blank:
            about = counted(each.scenes, "scene", "scenes")
            if lineage(key) == lineage(context.work.talk):
                about += ", another version of this talk"
            yield Choice(each.title or UNTITLED, about, OpenTalk(key))
    if not talk.is_blank:
        yield Choice("Delete this talk", "It leaves this browser.", DeleteTalk())


def file_form(context: Context) -> Markup | None:
    if not context.state(TalkFileBox).is_open:
        return None
    box = file_box(context, "Talk file", OpenTalkFile())
    cancel = button("Cancel", ShowFileBox(False), look="quiet")
    return column(row(box, cancel, name="talk-file"), refusal(OpenTalkFile))
