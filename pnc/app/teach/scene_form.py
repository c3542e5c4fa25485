"""The form for one scene of the talk: its words, what it shows, and its place."""

from collections.abc import Iterator

from markupsafe import Markup

from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, checkbox, menu, shifting, text_field
from pnc.app.shared.html import column, el, folded, message, row, say
from pnc.app.shared.messages import Part
from pnc.app.shared.results import Results
from pnc.app.shared.talks import Talk
from pnc.app.teach import following, scenes, showing
from pnc.app.teach.lending import edit_scene
from pnc.app.teach.presenting import present_talk
from pnc.deck import Scene, TextScene
from pnc.model.limits import CAPTION_CHARACTERS, LINE_CHARACTERS, TITLE_CHARACTERS
from pnc.proofs import worked_out
from pnc.scenario import BEATS, SELLER
from pnc.views import stills
from pnc.views.caption import caption_html, caption_warnings
from pnc.views.deck import text_view
from pnc.words import counted, listed

CAPTION_HINT = "**Bold**, *italics*, lists, and maths such as $\\frac{1}{2}W$"
MOST_WARNINGS = 3  # at a time


def draw(context: Context, talk: Talk, scene_id: str) -> Markup:
    scene, number = talk.scenes[scene_id], talk.number(scene_id)
    move = menu("Move", "Move this scene", _places(talk, scene_id), "quiet")
    return column(
        text_field(
            f"Title of scene {number}",
            scene.title,
            scenes.set_scene_title(scene_id),
            live=True,
            maxlength=TITLE_CHARACTERS,
        ),
        _caption(scene_id, scene) if isinstance(scene, Scene) else _text(context, talk, scene_id),
        el("div", *map(message, caption_warnings(scene.text)[:MOST_WARNINGS]), role="status"),
        isinstance(scene, Scene) and _network(context, talk, scene_id, scene),
        row(
            button("Present from here", present_talk(scene_id), look="quiet"),
            len(talk.scenes) > 1 and move,
            button("Duplicate", scenes.duplicate_scene(scene_id), look="quiet"),
            shifting(button("Delete", scenes.delete_scene(scene_id), look="quiet")),
            name="scene-actions",
        ),
        isinstance(scene, Scene) and _sentences(context.results, scene_id, scene),
        name="waits",
    )


def _text_box(label: str, scene_id: str, scene: Scene | TextScene, lines: int) -> Markup:
    return text_field(
        label,
        scene.text,
        scenes.set_caption(scene_id),
        lines=lines,
        live=True,
        placeholder=CAPTION_HINT,
        maxlength=CAPTION_CHARACTERS,
    )


def _caption(scene_id: str, scene: Scene) -> Markup:
    preview = el("div", Markup(caption_html(scene.text)), class_="pnc-caption")  # made safe there
    box = _text_box("Caption", scene_id, scene, 4)
    return column(box, el("div", preview, class_="pnc pnc-preview"))


def _text(context: Context, talk: Talk, scene_id: str) -> Markup:
    scene = talk.scenes[scene_id]
    content = {**text_view(scene), "isFirst": talk.number(scene_id) == 1}
    slide = context.place(Part("text-slide", "slide-preview", content))
    preview = el("figure", el("figcaption", "Preview"), slide)
    return row(_text_box("Text", scene_id, scene, 11), preview, name="text-editor")


def _network(context: Context, talk: Talk, scene_id: str, scene: Scene) -> Markup:
    results = context.results
    build, play = (edit_scene(scene_id, page) for page in ("build", "play"))
    editors = [Choice("Open in Build", "Change its people, links and story.", build)]
    if scene.shows == "stage":
        editors.append(Choice("Open in Play", "Choose its prices or its first step.", play))
    editors.append(following.open_network_choice(context, scene_id, scene))
    has_ending = showing.plays_strategy(scene) and scene.scenario.strategy != SELLER
    ending = "End by revealing the best revenue"
    obstacle = showing.obstacle(results, scene.scenario, scene.shows)
    return column(
        row(
            showing.menu(results, scene_id, scene),
            menu("Network", "Change the network", editors),
            has_ending
            and not scene.cues
            and checkbox(ending, scene.reveals, scenes.set_reveals(scene_id)),
        ),
        obstacle and message(obstacle),
        _about(talk, scene_id, scene),
        scene.shows != "stage" and not obstacle and _picture(results, scene),
    )


def _picture(results: Results, scene: Scene) -> Markup:
    """The chart or the sale map, as it is after its last click."""
    svg = results.cache.get(
        scene.scenario.market,
        ("picture's preview", scene.shows, scene.scenario),
        lambda: stills.themed_svg(stills.frames(scene, results)[-1].picture),
    )
    caption = el("figcaption", "Preview, after the last click")
    return el("figure", caption, Markup(svg), class_="pnc pnc-picture-preview")  # made safe there


def _about(talk: Talk, scene_id: str, scene: Scene) -> Markup:
    scenario, market = scene.scenario, scene.scenario.market
    says = f"{scenario.story.people(market.consumers)}, {counted(market.links, 'link', 'links')}."
    if others := [key for key in following.on_same_network(talk, scene_id) if key != scene_id]:
        says += f" The same network is in {following.scenes_named(talk, others)}."
    if not scenario.proof and (script := scenes.script_parts(scene)):
        says += f" With the lesson's {listed(script)}."
    rounds = len(scenario.prices) if scenario.strategy == SELLER else -(-scenario.step // BEATS)
    if scenario.proof and scenario.step:
        says += f" It opens after {counted(scenario.step, 'click', 'clicks')}."
    elif rounds and showing.plays_strategy(scene) and not scene.cues:
        says += f" It opens in round {rounds:,}."
    else:
        return row(say(says, "note"))
    return row(
        say(says, "note"), button("Open at the start", scenes.rewind_scene(scene_id), look="quiet")
    )


def _sentences(results: Results, scene_id: str, scene: Scene) -> Markup | None:
    if scene.shows != "stage" or not (cues := worked_out(scene, results).cues):
        return None
    fields = (
        text_field(
            f"Sentence {place + 1}",
            cue.says or "",
            scenes.reword_cue(scene_id, place),
            lines=2,
            placeholder="The stage describes this step itself.",
            maxlength=LINE_CHARACTERS,
        )
        for place, cue in enumerate(cues)
    )
    how = "Write plain text. If you empty a box, PNC writes that sentence for you."
    return folded("Change what is said at each click", say(how, "note"), *fields)


def _places(talk: Talk, scene_id: str) -> Iterator[Choice]:
    here = talk.number(scene_id)
    others = (scenes.scene_name(each) for key, each in talk.scenes.items() if key != scene_id)
    for number, place in enumerate(("First", *(f"After “{each}”" for each in others)), 1):
        yield Choice(place, f"Scene {number}", scenes.move_scene(scene_id, number), number == here)
