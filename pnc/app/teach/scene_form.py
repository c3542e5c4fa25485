"""The form for one scene of the talk: its words, what it plays, and its place."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from pnc.app.shared.controls import Choice, button, menu, text_field
from pnc.app.shared.html import column, el, join, message, row, say
from pnc.app.shared.playing import strategy_choice, versus_choices
from pnc.app.shared.results import Results
from pnc.app.shared.selling import packed_game
from pnc.app.shared.talks import Talk
from pnc.app.teach import scenes
from pnc.app.teach.lending import edit_scene
from pnc.app.teach.presenting import present_talk
from pnc.deck import Scene, TextScene
from pnc.model.limits import CAPTION_CHARACTERS, TITLE_CHARACTERS
from pnc.scenario import BEATS, OWN, SELLER, Scenario
from pnc.strategies import LEADING, STRATEGIES
from pnc.views.caption import caption_html, caption_warnings
from pnc.views.styles import title
from pnc.words import counted, listed

CAPTION_HINT = "**Bold**, *italics*, lists, and maths such as $\\frac{1}{2}W$"
MOST_WARNINGS = 3  # at a time


def scene_name(scene: Scene | TextScene) -> str:
    return scene.title or "Untitled scene"


def draw(results: Results, talk: Talk, scene_id: str) -> Markup:
    scene = talk.scenes[scene_id]
    editors = (
        Choice("Open in Build", "Change its people and links.", edit_scene(scene_id, "build")),
        Choice(
            "Open in Play", "Choose its prices or its first step.", edit_scene(scene_id, "play")
        ),
    )
    move = menu("Move", "Move this scene", _places(talk, scene_id), "quiet")
    return column(
        _words(scene_id, scene, talk.number(scene_id)),
        isinstance(scene, Scene)
        and row(
            _plays(results, scene_id, scene.scenario),
            menu("Network", "Change the network", editors),
        ),
        isinstance(scene, Scene) and _about(scene_id, scene),
        row(
            button("Present from here", present_talk(scene_id), look="quiet"),
            len(talk.scenes) > 1 and move,
            button("Duplicate", scenes.duplicate_scene(scene_id), look="quiet"),
            button("Delete", scenes.delete_scene(scene_id), look="quiet"),
            name="scene-actions",
        ),
        name="waits",
    )


def _words(scene_id: str, scene: Scene | TextScene, number: int) -> Markup:
    preview = el("div", Markup(caption_html(scene.text)), class_="pnc-caption")  # made safe there
    return join(
        text_field(
            f"Title of scene {number}",
            scene.title,
            scenes.set_scene_title(scene_id),
            live=True,
            maxlength=TITLE_CHARACTERS,
        ),
        text_field(
            "Caption",
            scene.text,
            scenes.set_caption(scene_id),
            lines=4,
            live=True,
            placeholder=CAPTION_HINT,
            maxlength=CAPTION_CHARACTERS,
        ),
        el("div", preview, class_="pnc pnc-preview"),
        el("div", *map(message, caption_warnings(scene.text)[:MOST_WARNINGS]), role="status"),
    )


def _plays(results: Results, scene_id: str, scenario: Scenario) -> Markup:
    strategy, versus = scenario.strategy, scenario.versus

    def obstacle(name: str) -> str | None:
        if name == OWN and not scenario.prices:
            return "Type them first: choose Network, then Open in Play."
        if name == SELLER and not packed_game(results, scenario):
            return "This network is too large to sell in a talk. Sell it on Play instead."
        return results.obstacle(scenario.market, name)

    play = partial(scenes.play_in_scene, scene_id)
    firsts = (
        strategy_choice(name, obstacle(name), play(name, versus), name == strategy)
        for name in dict.fromkeys((*LEADING, SELLER, OWN, *STRATEGIES))
    )
    seconds = versus_choices(scenario, obstacle, partial(play, strategy))
    beside = f"Beside: {title(versus)}" if versus else "Side by side"
    return join(
        menu(f"Plays: {title(strategy)}", "What this scene plays", firsts),
        menu(beside, "Side by side with", seconds),
    )


def _about(scene_id: str, scene: Scene) -> Markup:
    scenario, market = scene.scenario, scene.scenario.market
    says = f"{counted(market.consumers)}, {counted(market.links, 'link', 'links')}."
    if script := scenes.script_parts(scene):
        says += f" With the lesson's {listed(script)}."
    rounds = len(scenario.prices) if scenario.strategy == SELLER else -(-scenario.step // BEATS)
    if not rounds or scene.cues:
        return row(say(says, "note"))
    rewind = button("Open at the start", scenes.rewind_scene(scene_id), look="quiet")
    return row(say(f"{says} It opens in round {rounds:,}.", "note"), rewind)


def _places(talk: Talk, scene_id: str) -> Iterator[Choice]:
    here = talk.number(scene_id)
    others = (f"After “{scene_name(each)}”" for key, each in talk.scenes.items() if key != scene_id)
    for number, place in enumerate(("First", *others), 1):
        yield Choice(place, f"Scene {number}", scenes.move_scene(scene_id, number), number == here)
