"""The Teach page: the choices of what to make, or the talk in hand with its scenes."""

from collections.abc import Callable, Sequence
from typing import get_args

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, history_button, text_field
from pnc.app.shared.html import Child, column, el, message, row, say
from pnc.app.shared.messages import PageName
from pnc.app.shared.talks import UNTITLED, Talk
from pnc.app.teach import (
    adding,
    choices,
    downloads,
    lending,
    my_talks,
    presenting,
    scene_form,
    scene_list,
)
from pnc.app.teach.audience import real_names_box
from pnc.app.teach.scenes import chosen, set_talk_title
from pnc.app.teach.screens import show_screen, shows_choices
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS
from pnc.privacy import is_private

Section = Callable[[Context], Child]


def draw(
    context: Context, offers: Sequence[Section] = (), shortcut: Section | None = None
) -> Markup:
    """Other features give `offers`, their cards among the choices, and a `shortcut` over a talk."""
    try:
        talk, problem = talks.in_hand(context), None
    except PncError as error:  # the other talks must stay within reach
        delete = button("Delete it for good", my_talks.delete_unreadable(context.work.talk))
        talk, problem = Talk(), row(message(str(error), "error"), delete)
    slide, is_choosing = chosen(context, talk), shows_choices(context, talk)
    if is_choosing or not talk.scenes:
        context.set_params(scene=None, at=None)
        if "show" in context.params:  # whoever leaves to add a scene comes back to the talk
            context.reply.on_leaving = dict.fromkeys(get_args(PageName), show_screen(None))
    else:
        context.reply.on_leaving = lending.on_leaving(context)
        context.set_params(show=None)
    context.set_params(talk=None if talk.is_blank else context.work.talk)
    if presenting.is_presenting(context):
        return presenting.draw(context)
    presenting.forget_real_names(context)
    context.set_params(slide=slide or None)
    if is_choosing:
        return column(problem, choices.draw(context, talk, [each(context) for each in offers]))
    back = button("What else can I make?", show_screen("choices"), "undo", "quiet")
    return column(
        el("h1", f"Your talk: {talk.name}", class_="pnc-unseen"),
        row(back, shortcut(context) if shortcut else None, name="over-talk"),
        _bar(context, talk),
        is_private(talk.deck) and row(real_names_box(context).draw("talk"), name="talk-names"),
        problem,
        my_talks.file_form(context),
        _scenes(context, talk, slide) if slide else _invitation(context, talk),
        name="talk",
    )


def _invitation(context: Context, talk: Talk) -> Markup:
    return column(
        say("Add your first scene", "lead"),
        say("A scene is a slide of text, or a network with your caption."),
        adding.menu(context, talk, "primary"),
        say("You can also choose Add to talk, on Play, on Compare or in a lesson.", "note"),
        name="talk-invitation",
    )


def _bar(context: Context, talk: Talk) -> Markup:
    history = talks.history(context.work.talk)
    title_field = text_field(
        "The talk's title",
        talk.title,
        set_talk_title(),
        live=True,
        show_label=False,
        placeholder=UNTITLED,
        maxlength=TITLE_CHARACTERS,
        class_="pnc-waits",
    )
    return row(
        title_field,
        bool(talk.scenes) and button("Present", presenting.present_talk(), "play", "primary"),
        downloads.menu(talk),
        my_talks.menu(context, talk),
        history_button("Undo", history),
        history_button("Redo", history),
        name="talk-bar",
    )


def _scenes(context: Context, talk: Talk, slide: str) -> Markup:
    listing = column(scene_list.draw(context.results, talk, slide), adding.menu(context, talk))
    return el("div", listing, scene_form.draw(context, talk, slide), class_="pnc-talk-body")
