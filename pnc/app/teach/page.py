"""The Teach page: the choices of what to make, or the talk in hand with its scenes."""

from collections.abc import Callable, Sequence
from typing import get_args

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, history_button, text_field
from pnc.app.shared.html import Child, column, el, join, message, row, say
from pnc.app.shared.messages import PageName
from pnc.app.shared.playing import played
from pnc.app.shared.results import Results
from pnc.app.shared.talks import UNTITLED, Talk
from pnc.app.teach import choices, downloads, lending, my_talks, presenting, scene_form
from pnc.app.teach.audience import real_names_box
from pnc.app.teach.scenes import add_open_network, choose_scene, chosen, set_talk_title
from pnc.app.teach.screens import show_screen, shows_choices
from pnc.deck import Scene
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS
from pnc.model.market import parts
from pnc.privacy import is_private
from pnc.scenario import Scenario
from pnc.views.styles import colour, title
from pnc.views.thumbnail import thumbnail

MOST_PICTURED = 3_000  # consumers and links; more would only be a blot
ADD_SCENE = "Add the open network as a scene"
OTHER_SCENES = "You can also use Add to talk, under More on Play or Use this network in a lesson."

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
        _scenes(context.results, talk, slide) if slide else _invitation(context),
        name="talk",
    )


def _invitation(context: Context) -> Markup:
    return column(
        say("Add your first scene", "lead"),
        say(f"A scene is one sale, with your caption. “{context.network.title}” is open now."),
        button(ADD_SCENE, add_open_network(), look="primary"),
        say(OTHER_SCENES, "note"),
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


def _scenes(results: Results, talk: Talk, slide: str) -> Markup:
    cards = []
    for number, (key, scene) in enumerate(talk.scenes.items(), 1):
        label = join(
            _picture(results, scene.scenario) if isinstance(scene, Scene) else el("i"),
            el("b", f"{number}. {scene_form.scene_name(scene)}"),
            el(
                "small",
                " and ".join(map(title, played(scene.scenario)))
                if isinstance(scene, Scene)
                else "Text",
            ),
        )
        current = str(key == slide).lower()
        cards.append(button(label, choose_scene(key), look="card", aria_current=current))
    listing = column(
        el("div", *cards, class_="pnc-talk-scenes"),
        button(ADD_SCENE, add_open_network()),
        say(OTHER_SCENES, "note"),
    )
    return el("div", listing, scene_form.draw(results, talk, slide), class_="pnc-talk-body")


def _picture(results: Results, scenario: Scenario) -> Markup:
    market = scenario.market
    if not 0 < parts(market) <= MOST_PICTURED:
        return el("i")
    source = results.cache.get(
        market,
        ("thumbnail", scenario.positions, scenario.strategy),
        lambda: thumbnail(scenario, colour(scenario.strategy)),
    )
    return el("img", alt="", src=source)
