"""Getting about the course: the toolbar above a scene, a challenge or the lab."""

from collections.abc import Collection

from markupsafe import Markup

from pnc.app.course.in_view import add_to_talk, borrow
from pnc.app.course.place import CHALLENGE, LAB, OVERVIEW, Place, go_to, to_challenge
from pnc.app.course.progress import LESSON_OF
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import row
from pnc.lessons import CHALLENGES, LESSONS

TITLES = {
    OVERVIEW: "Overview",
    **{slug: f"{place}. {lesson.title}" for place, (slug, lesson) in enumerate(LESSONS.items(), 1)},
    CHALLENGE: "Challenges",
    LAB: "The 3SAT lab",
}
ABOUT = {
    OVERVIEW: "All the lessons, and what you have solved.",
    **{slug: lesson.question for slug, lesson in LESSONS.items()},
    CHALLENGE: "Find the best prices, or draw a network.",
    LAB: "Solve a logic formula by setting prices.",
}


def toolbar(place: Place, within: Markup) -> Markup:
    """`within` chooses among the part's scenes, challenges or reductions."""
    parts = (Choice(TITLES[part], ABOUT[part], go_to(part), part == place.part) for part in TITLES)
    uses = [
        Choice("Open in Play", "Try other prices on a copy of this network.", borrow("play")),
        Choice("Open in Build", "Change the people and links of a copy.", borrow("build")),
        Choice("Add to talk", "Make this a scene of your own talk.", add_to_talk()),
    ]
    if place.part in LESSONS:
        about = "Copy all its scenes into your own talk, to change as you like."
        uses.append(Choice("Add the whole lesson", about, add_to_talk(whole_lesson=True)))
    return row(
        menu(TITLES[place.part], "Lessons", parts, "choice"),
        within,
        row(
            _other_half(place),
            menu("Use this network", "Use this network", uses, "quiet"),
            name="exits",
        ),
        name="course-bar",
    )


def _other_half(place: Place) -> Markup | None:
    """The way from a lesson to its challenge, or back."""
    if place.challenge:
        return button("To the lesson", go_to(LESSON_OF[place.challenge].slug), look="quiet")
    if (lesson := LESSONS.get(place.part)) and lesson.challenges:
        return button("Challenge", to_challenge(lesson.challenges[0].slug), look="quiet")
    return None


def scenes_menu(place: Place) -> Markup:
    lesson = LESSONS[place.part]
    numbers = range(1, len(lesson.scenes) + 1)
    choices = (
        Choice(f"{n}. {lesson.scene(n).title}", "", go_to(place.part, n), n == place.number)
        for n in numbers
    )
    return menu(f"{place.number}/{len(numbers)} · {place.scene.title}", "Scenes", choices, "choice")


def challenges_menu(shown: str, solved: Collection[str]) -> Markup:
    return menu(_ticked(shown, solved), "Challenges", challenge_choices(solved, shown), "choice")


def challenge_choices(solved: Collection[str], shown: str = "") -> list[Choice]:
    return [
        Choice(_ticked(slug, solved), LESSON_OF[slug].title, to_challenge(slug), slug == shown)
        for slug in CHALLENGES
    ]


def _ticked(slug: str, solved: Collection[str]) -> str:
    return CHALLENGES[slug].title + " ✓" * (slug in solved)
