"""A deck as the presenter shows it. Every scene is worked out, so the browser needs no server."""

from collections.abc import Iterable
from typing import Any, Literal, NotRequired, TypedDict

from pnc.deck import Deck, Scene, TextScene
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError
from pnc.playing import Pricer
from pnc.proofs import refusal, worked_out
from pnc.scenario import OWN, SELLER
from pnc.story import Story
from pnc.strategies import LEADING
from pnc.strategies.strategy import Solution
from pnc.views import comparison, comparison_words, stills
from pnc.views.caption import caption_html
from pnc.views.graph import GraphView, StoryView, graph_data, story_data
from pnc.views.runs import RunView, run_data
from pnc.views.script import script_view
from pnc.views.seller import GameView, game_id, whole_game
from pnc.views.styles import EXAMPLE_PRICES, result_title
from pnc.views.why import small_map


class OutcomeView(TypedDict):
    """What is kept from the room until it has guessed."""

    scores: list[comparison.Score]
    verdict: str
    story: StoryView


class GoalView(TypedDict):
    """What wins a pricing challenge."""

    mark: str
    rival: str | None  # who earns the mark, which must be beaten; None if it is the optimum
    hints: list[str]


class FrameView(TypedDict):
    """What one click of a chart or a sale map shows."""

    svg: str
    says: str


class SceneView(TypedDict):
    """A sale if it has a `graph`, pictures if it has `frames`, and otherwise a slide of text."""

    title: str
    caption: str  # HTML, made safe by caption.py
    frames: NotRequired[list[FrameView]]
    market: NotRequired[str]  # the id of its game, if the deck has one
    selling: NotRequired[bool]  # the viewer posts the prices, and `runs` holds at most a rival
    graph: NotRequired[GraphView]
    runs: NotRequired[list[RunView]]
    script: NotRequired[dict[str, Any]]  # the stage's cues, board, coins and boxes
    bars: NotRequired[Literal["usual", "first", "hidden"]]  # "first": on top, on a phone
    step: NotRequired[int]  # at which it opens
    prices: NotRequired[list[str]]  # that the seller has posted by then
    notice: NotRequired[str]
    outcome: NotRequired[OutcomeView]
    goal: NotRequired[GoalView]


class Entry(TypedDict):
    """A scene's place in the contents."""

    title: str
    address: dict[str, str]
    section: str
    source: str


class DeckView(TypedDict):
    title: str
    entries: list[Entry]  # one for each scene
    scenes: list[SceneView]
    games: list[GameView]  # scenes of one market and story share theirs


def deck_view(deck: Deck, pricer: Pricer, playable: bool = True) -> DeckView:
    """With `playable`, any scene whose map fits can be sold in and asked Why?."""
    scenarios = {
        game_id(scene.scenario): scene.scenario
        for scene in deck.network_scenes
        if scene.shows == "stage" and (playable or scene.scenario.strategy == SELLER)
    }
    games = {
        name: game
        for name, each in scenarios.items()
        if (game := whole_game(each.market, each.story))
    }
    return {
        "title": deck.title,
        "entries": entries(deck),
        "scenes": [
            scene_view(scene, pricer, game_id(scene.scenario) in games)
            if isinstance(scene, Scene)
            else text_view(scene)
            for scene in deck.scenes
        ],
        "games": list(games.values()),
    }


def entries(deck: Deck) -> list[Entry]:
    return [
        {
            "title": scene.title or "Untitled scene",
            "address": {"scene": str(n)},
            "section": "",
            "source": deck.source,
        }
        for n, scene in enumerate(deck.scenes, 1)
    ]


def text_view(scene: Scene | TextScene) -> SceneView:
    return {"title": scene.title, "caption": caption_html(scene.text)}


def _picture_view(scene: Scene, pricer: Pricer) -> SceneView:
    view = text_view(scene)
    try:
        frames = stills.frames(scene, pricer)
        view["frames"] = [{"svg": stills.themed_svg(one), "says": says} for one, says in frames]
    except PncError as error:
        view["frames"] = [{"svg": "", "says": str(error)}]
    return view


def scene_view(scene: Scene, pricer: Pricer, has_game: bool) -> SceneView:
    if scene.shows != "stage":
        return _picture_view(scene, pricer)
    given, scene = scene.scenario, worked_out(scene, pricer)
    scenario, market = scene.scenario, scene.scenario.market
    selling = scenario.strategy == SELLER and has_game
    unsold = scenario.strategy == SELLER and not has_game
    first = None if selling else "greedy" if unsold else scenario.strategy
    played = [OWN if name == SELLER else name for name in (first, scenario.versus) if name]
    solutions = [pricer.play(scenario, name) for name in played]
    whole = small_map(market) if has_game else None
    view: SceneView = {
        "title": scene.title,
        "caption": caption_html(scene.text),
        "market": game_id(scenario),
        "selling": selling,
        "graph": graph_data(scenario),
        "runs": [
            run_data(each.run, each.strategy, _title(scene, each), scenario.story, whole)
            for each in solutions
        ],
        "script": script_view(scene, [each.run for each in solutions], pricer),
        "bars": _bars(scene),
    }
    if selling and scenario.prices:
        view["prices"] = list(map(format_amount, scenario.prices))
    if scenario.step and scenario.strategy != SELLER and not scene.cues:
        view["step"] = scenario.step
    if refused := refusal(given):
        view["notice"] = refused
    elif given.proof and given.step:
        view["step"] = given.step
    if unsold:
        view["notice"] = (
            "Selling on a network this large needs the app's Play page. Here is greedy."
        )
    if scene.reveals and not selling and not scene.cues and market.top_value:
        names = dict.fromkeys([*LEADING, *(name for name in played if name != OWN)])
        view["outcome"] = outcome_view(
            pricer.compare(scenario, names, own=OWN in played), scenario.story
        )
    return view


def _title(scene: Scene, solution: Solution) -> str:
    return EXAMPLE_PRICES if scene.cues and solution.strategy == OWN else result_title(solution)


def _bars(scene: Scene) -> Literal["usual", "first", "hidden"]:
    """Where the bars go. Those of the 3SAT tree are too unequal to see."""
    if scene.boxes and scene.scenario.market.is_grouped:
        return "hidden"
    return "first" if scene.bars_first else "usual"


def outcome_view(solutions: comparison.Solutions, story: Story) -> OutcomeView:
    verdict = " ".join(
        [*comparison_words.reasons(solutions, story), comparison.certainty(solutions, story)]
    )
    return {"scores": comparison.scores(solutions), "verdict": verdict, "story": story_data(story)}


def joined(title: str, views: Iterable[DeckView]) -> DeckView:
    whole: DeckView = {"title": title, "entries": [], "scenes": [], "games": []}
    for view in views:
        whole["entries"] += view["entries"]
        whole["scenes"] += view["scenes"]
        whole["games"] += view["games"]
    whole["games"] = list({game["id"]: game for game in whole["games"]}.values())
    return whole
