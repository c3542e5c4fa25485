"""My talks: starting a talk, opening a kept one or a file, and deleting one."""

from collections.abc import Iterator
from dataclasses import replace

import msgspec
from markupsafe import Markup

from pnc.app.shared import controls, talks
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, file_box, refusal
from pnc.app.shared.html import column, row
from pnc.app.shared.talks import UNTITLED, Talk, lineage
from pnc.app.teach.example_talk import example_talk
from pnc.app.teach.scenes import change
from pnc.deck import Deck, Scene
from pnc.formats.talk_file import read_talk
from pnc.model.errors import PncError
from pnc.words import counted


class TalkFileBox(msgspec.Struct):
    is_open: bool = False


def _take_up(context: Context, key: str) -> None:
    work = context.work
    left = talks.listed(context).get(work.talk)
    if left and not left.is_blank and work.talk != key:
        context.reply.note = f"“{left.title or UNTITLED}” is kept under My talks."
    work.talk, work.slide, work.editing = key, "", ""
    context.state(TalkFileBox).is_open = False
    context.set_params(show="talk")


def _start(context: Context, talk: Talk) -> None:
    talks.write(context, key := talks.new_key(), talk)
    context.reply.undo = None  # its history begins here
    _take_up(context, key)


@action("new talk")
def new_talk(context: Context) -> None:
    _start(context, Talk())


@action("open talk")
def open_talk(context: Context, key: str) -> None:
    listed = talks.listed(context).get(key)
    if not listed or listed.is_blank:
        raise PncError("That talk has been deleted.")
    talks.make_latest(context, key)
    _take_up(context, key)


@action("open example talk")
def open_example_talk(context: Context) -> None:
    """Open the visitor's own copy, which is made if there is none of that title."""
    example = example_talk()
    copies = [key for key, each in talks.listed(context).items() if each.title == example.title]
    if copies:
        open_talk(copies[0]).apply(context)
    else:
        _start(context, Talk.of(example))
    context.reply.note = "This is your own copy. Press Present, or change it as you like."


@action("delete unreadable talk")
def delete_unreadable(context: Context, key: str) -> None:
    """There is nothing that Undo could bring back. A talk that can be read is spared."""
    try:
        talks.read(context, key)
    except PncError:
        context.storage.write(talks.RECORDS + key, None)
        context.work.talk, context.reply.note = "", "The talk that could not be read is deleted."
        context.set_params(show=None)


@action("delete talk")
def delete_talk(context: Context) -> None:
    context.reply.note = f"“{talks.in_hand(context).name}” is deleted. Undo brings it back."
    change(context, Talk())


@action("talk file box")
def show_file_box(context: Context, is_open: bool) -> None:
    context.state(TalkFileBox).is_open = is_open


@action("open talk file")
def open_talk_file(context: Context, value: bytes = b"") -> None:
    talks.listed(context)  # if the list must be sent for, the file is still read only once
    worker = context.services.worker(file_bytes=len(value))
    _start(context, Talk.of(worker(_read_placed, value)))


def _read_placed(content: bytes) -> Deck:
    deck = read_talk(content)
    scenes = tuple(
        replace(each, scenario=each.scenario.placed()) if isinstance(each, Scene) else each
        for each in deck.scenes
    )
    return replace(deck, scenes=scenes)


def menu(context: Context, on_screen: Talk | None) -> Markup:
    return controls.menu("My talks", "My talks", _choices(context, on_screen))


def _choices(context: Context, on_screen: Talk | None) -> Iterator[Choice]:
    has_talk = on_screen is not None and not on_screen.is_blank
    if has_talk:
        yield Choice("New talk", "This one stays in the list.", new_talk())
    yield Choice("Open a talk file", "One that was downloaded here.", show_file_box(True))
    for key, each in talks.listed(context).items():
        is_in_hand = key == context.work.talk
        if not (each.is_blank or (is_in_hand and has_talk)):
            about = counted(each.scenes, "scene", "scenes")
            if not is_in_hand and lineage(key) == lineage(context.work.talk):
                about += ", another version of this talk"
            yield Choice(each.title or UNTITLED, about, open_talk(key))
    if has_talk:
        yield Choice("Delete this talk", "It leaves this browser.", delete_talk())


def file_form(context: Context) -> Markup | None:
    if not context.state(TalkFileBox).is_open:
        return None
    box = file_box(context, "Talk file", open_talk_file())
    cancel = button("Cancel", show_file_box(False), look="quiet")
    return column(row(box, cancel, name="talk-file"), refusal(open_talk_file))
