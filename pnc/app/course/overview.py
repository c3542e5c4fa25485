"""The overview of the course: where to go next, the lessons, and the other things to try."""

from collections.abc import Collection

from markupsafe import Markup

from pnc.app.course.navigation import ABOUT, TITLES, challenge_choices
from pnc.app.course.place import CHALLENGE, FIRST_LESSON, LAB, Place, go_to
from pnc.app.course.progress import unsolved
from pnc.app.shared.controls import button, menu, page_link
from pnc.app.shared.html import el
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.lesson import Lesson
from pnc.words import counted


def draw(solved: Collection[str], onward: Place | None) -> Markup:
    """`solved` has the challenges with a tick. `onward` is where to carry on, if anywhere."""
    progress = f"You have solved {len(solved)} of the {len(CHALLENGES)} challenges."
    says = el(
        "p",
        progress if solved else "Each takes a few minutes, and has a challenge.",
        el("span", " PageDown or a clicker goes through them all.", class_="pnc-keyboard-only"),
    )
    title = el("h2", f"How to set prices, in {len(LESSONS)} lessons")
    return el(
        "section",
        el("header", el("div", title, says), _next_step(solved, onward)),
        el("ol", *(_tile(lesson, solved) for lesson in LESSONS.values()), class_="pnc-tiles"),
        el("footer", el("h2", "Try it yourself"), _things_to_try(solved)),
        class_="pnc-overview",
    )


def _next_step(solved: Collection[str], onward: Place | None) -> Markup:
    if onward:
        scene = f", scene {onward.number}" if onward.number > 1 else ""
        label = f"Carry on: lesson {list(LESSONS).index(onward.part) + 1}{scene}"
        return button(label, go_to(onward.part, onward.number), "play", "primary")
    label = "Start the course again" if solved else "Start the course"
    return button(label, go_to(FIRST_LESSON), "play", "primary")


def _tile(lesson: Lesson, solved: Collection[str]) -> Markup:
    total, left = len(lesson.challenges), len(unsolved(lesson, solved))
    tasks = counted(total, "challenge", "challenges")
    if left < total:
        tasks = f"{total - left} of {tasks} solved{'' if left else ' ✓'}"
    # A lecturer's clicker starts at the beginning, whatever has been solved in that browser.
    key = "PageDown" if lesson.slug == FIRST_LESSON else None
    way_in = button(TITLES[lesson.slug], go_to(lesson.slug), look="quiet", aria_keyshortcuts=key)
    return el(
        "li",
        el("h3", way_in),
        el("p", lesson.question),
        el("small", f"{counted(len(lesson.scenes), 'scene', 'scenes')} · {tasks}"),
    )


def _things_to_try(solved: Collection[str]) -> Markup:
    challenges = menu(TITLES[CHALLENGE], "Challenges", challenge_choices(solved), "quiet")
    tiles = (
        (challenges, ABOUT[CHALLENGE]),
        (page_link("Experiments", "experiments"), "Test the strategies on many networks at once."),
        (button(TITLES[LAB], go_to(LAB), look="quiet"), ABOUT[LAB]),
    )
    listed = (el("li", el("h3", way_in), el("p", about)) for way_in, about in tiles)
    return el("ul", *listed, class_="pnc-tiles")
