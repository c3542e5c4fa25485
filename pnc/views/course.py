"""The lessons as one deck, so that the clicker crosses from each to the next."""

import math

from pnc.deck import Deck, Scene
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.challenge import Challenge
from pnc.model.amounts import format_amount
from pnc.playing import Pricer
from pnc.views.caption import literal
from pnc.views.deck import DeckView, deck_view, joined

TITLE = "Pricing in social networks"
_PROVING = Pricer(math.inf)  # what a lesson calls optimal is proved on any machine


def lessons_view(playable: bool) -> DeckView:
    views = []
    for number, (slug, lesson) in enumerate(LESSONS.items(), 1):
        views.append(view := deck_view(lesson.deck, _PROVING, playable))
        for entry in view["entries"]:
            entry["address"] = {"lesson": slug, **entry["address"]}
            entry["section"] = f"{number}. {lesson.title}"
    return joined(TITLE, views)


def course_view() -> DeckView:
    """The lessons, then the challenges that can be judged with no server."""
    pricing = (_challenge_view(each) for each in CHALLENGES.values() if each.goal)
    return joined(TITLE, [lessons_view(playable=True), *pricing])


def _challenge_view(challenge: Challenge) -> DeckView:
    assert challenge.goal
    scene = Scene(challenge.title, literal(challenge.task), challenge.start())
    view, goal = deck_view(Deck("", (scene,)), _PROVING), challenge.goal()
    entry = view["entries"][0]
    entry["address"], entry["section"] = {"challenge": challenge.slug}, "Challenges"
    entry["source"] = "Challenge. Those in which you draw need the app."
    hints = list(challenge.hints())
    view["scenes"][0]["goal"] = {
        "mark": format_amount(goal.mark),
        "rival": goal.rival,
        "hints": hints,
    }
    return view
