"""The Teach page: the talk's title and menus, over the list of its scenes and the chosen one."""

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, history_button, page_link, text_field
from pnc.app.shared.html import column, el, join, message, row, say
from pnc.app.shared.playing import played
from pnc.app.shared.results import Results
from pnc.app.shared.talks import UNTITLED, Talk
from pnc.app.teach import downloads, lending, my_talks, presenting, scene_form
from pnc.app.teach.audience import real_names_box
from pnc.app.teach.scenes import choose_scene, chosen, set_talk_title
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS
from pnc.model.market import parts
from pnc.privacy import is_private
from pnc.scenario import Scenario
from pnc.views.styles import colour, title
from pnc.views.thumbnail import thumbnail

MOST_PICTURED = 3_000  # consumers and links; more would only be a blot
INVITATION = column(
    say("Make a talk of your own", "lead"),
    say("Set up a scene on Play or find one in a lesson, and press Add to talk."),
    page_link("Go to Play", "play", "primary"),
    name="talk-invitation",
)


def draw(context: Context) -> Markup:
    try:
        talk, problem = talks.in_hand(context), None
    except PncError as error:  # the other talks must stay within reach
        talk, problem = Talk(), message(str(error), "error")
    slide = chosen(context, talk)
    if talk.scenes:
        context.reply.on_leaving = lending.on_leaving(context)
    else:
        context.set_params(scene=None, at=None)
    context.set_params(talk=None if talk.is_blank else context.work.talk)
    if presenting.is_presenting(context):
        return presenting.draw(context)
    presenting.forget_real_names(context)
    context.set_params(slide=slide or None)
    return column(
        _bar(context, talk),
        is_private(talk.deck) and row(real_names_box(context).draw("talk"), name="talk-names"),
        problem,
        my_talks.file_form(context),
        _scenes(context.results, talk, slide) if slide else INVITATION,
        name="talk",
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
        not talk.is_blank and title_field,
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
            _picture(results, scene.scenario),
            el("b", f"{number}. {scene_form.scene_name(scene)}"),
            el("small", " and ".join(map(title, played(scene.scenario)))),
        )
        current = str(key == slide).lower()
        cards.append(button(label, choose_scene(key), look="card", aria_current=current))
    listing = column(
        el("div", *cards, class_="pnc-talk-scenes"),
        say("For another scene, press Add to talk on Play or in a lesson.", "note"),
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
