"""The talk's scenes as a list of cards, each with a small picture of its kind."""

from markupsafe import Markup

from pnc.app.shared.controls import button
from pnc.app.shared.html import el, join
from pnc.app.shared.results import Results
from pnc.app.shared.talks import Talk
from pnc.app.teach.scenes import choose_scene, scene_name
from pnc.app.teach.showing import plays_strategy, shown_name
from pnc.deck import Scene, TextScene
from pnc.model.market import parts
from pnc.views.charts import GREY
from pnc.views.styles import colour
from pnc.views.thumbnail import thumbnail

MOST_PICTURED = 3_000  # consumers and links; more would only be a blot
_SYMBOLS = {
    "text": "M6 5h12M6 10h18M6 13h18M6 16h11",
    "chart": "M4 3h18v3H4zM4 8.5h14v3H4zM4 14h22v3H4z",
    "sale-map": "M2 8h6v4H2zM21 2h6v4h-6zM21 14h6v4h-6zM8 10l13-6M8 10l13 6",
}


def draw(results: Results, talk: Talk, chosen: str) -> Markup:
    cards = []
    for number, (key, scene) in enumerate(talk.scenes.items(), 1):
        label = join(
            _picture(results, scene),
            el("b", f"{number}. {scene_name(scene)}"),
            el("small", shown_name(scene) if isinstance(scene, Scene) else "Text"),
        )
        current = str(key == chosen).lower()
        cards.append(button(label, choose_scene(key), look="card", aria_current=current))
    return el("div", *cards, class_="pnc-talk-scenes")


def _picture(results: Results, scene: Scene | TextScene) -> Markup:
    if isinstance(scene, TextScene) or scene.shows != "stage":
        path = el("path", d=_SYMBOLS[scene.shows if isinstance(scene, Scene) else "text"])
        return el("svg", path, viewBox="0 0 30 20", aria_hidden="true")
    scenario, market = scene.scenario, scene.scenario.market
    if not 0 < parts(market) <= MOST_PICTURED:
        return el("i")
    fill = colour(scenario.strategy) if plays_strategy(scene) else GREY
    source = results.cache.get(
        market, ("thumbnail", scenario.positions, fill), lambda: thumbnail(scenario, fill)
    )
    return el("img", alt="", src=source)
