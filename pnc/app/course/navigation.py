"""Getting about the course: the overview, and the toolbar above everything else."""

from collections.abc import Collection

from markupsafe import Markup

from pnc.app.course.challenge_page import LESSON_OF
from pnc.app.course.in_view import add_to_talk, borrow
from pnc.app.course.place import CHALLENGE, FIRST_LESSON, LAB, OVERVIEW, Place, go_to, to_challenge
from pnc.app.shared.actions import Action
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import el, row
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.lesson import Lesson
from pnc.views.narration import counted

TITLES = {
    OVERVIEW: "Overview",
    **{slug: f"{place}. {lesson.title}" for place, (slug, lesson) in enumerate(LESSONS.items(), 1)},
    CHALLENGE: "Challenges",
    LAB: "The 3SAT lab",
}
ABOUT = {
    OVERVIEW: "",
    **{slug: lesson.question for slug, lesson in LESSONS.items()},
    CHALLENGE: "Set the prices or draw the network yourself.",
    LAB: "Turn a formula of your own into a network, and solve it by selling.",
}


def overview(solved: Collection[str]) -> Markup:
    says = (
        "PageDown or a clicker goes through them all. "
        f"{len(solved)} of {len(CHALLENGES)} challenges solved."
    )
    start = go_to(FIRST_LESSON)
    return el(
        "section",
        el(
            "header",
            el("div", el("h2", f"The paper in {len(LESSONS)} lessons"), el("p", says)),
            button("Start the course", start, "play", "primary", aria_keyshortcuts="PageDown"),
        ),
        el("ol", *(_card(lesson, solved) for lesson in LESSONS.values()), class_="pnc-tiles"),
        el("footer", button(TITLES[LAB], go_to(LAB), look="quiet"), el("p", ABOUT[LAB])),
        class_="pnc-overview",
    )


def _card(lesson: Lesson, solved: Collection[str]) -> Markup:
    slugs = [each.slug for each in lesson.challenges]
    length = counted(len(lesson.scenes), "scene", "scenes")
    tasks = counted(len(slugs), "challenge", "challenges")
    ways = (button(_ticked(each, solved), to_challenge(each), "edit", "quiet") for each in slugs)
    return el(
        "li",
        el("h3", button(TITLES[lesson.slug], go_to(lesson.slug), look="quiet")),
        el("p", lesson.question),
        el("small", f"{length} · {sum(each in solved for each in slugs)} of {tasks} solved"),
        el("div", *ways),
    )


def toolbar(place: Place, within: Markup) -> Markup:
    """`within` chooses among the part's scenes, challenges or reductions."""
    parts = (Choice(TITLES[part], ABOUT[part], go_to(part), part == place.part) for part in TITLES)
    lesson = LESSONS.get(place.part)
    ways: dict[str, Action] = {TITLES[OVERVIEW]: go_to(OVERVIEW)}
    if lesson and lesson.challenges:
        ways["Challenge"] = to_challenge(lesson.challenges[0].slug)
    if place.part == "hardness":
        ways["3SAT lab"] = go_to(LAB)
    ways |= {"Open in Play": borrow("play"), "Open in Build": borrow("build")}
    ways["Add to talk"] = add_to_talk()
    return row(
        menu(TITLES[place.part], "Lessons", parts, "choice"),
        within,
        row(*(button(*way, look="quiet") for way in ways.items()), name="exits"),
        name="course-bar",
    )


def scenes_menu(place: Place) -> Markup:
    lesson = LESSONS[place.part]
    numbers = range(1, len(lesson.scenes) + 1)
    choices = (
        Choice(f"{n}. {lesson.scene(n).title}", "", go_to(place.part, n), n == place.number)
        for n in numbers
    )
    return menu(f"{place.number}/{len(numbers)} · {place.scene.title}", "Scenes", choices, "choice")


def challenges_menu(shown: str, solved: Collection[str]) -> Markup:
    choices = (
        Choice(_ticked(slug, solved), LESSON_OF[slug].title, to_challenge(slug), slug == shown)
        for slug in CHALLENGES
    )
    return menu(_ticked(shown, solved), "Challenges", choices, "choice")


def _ticked(slug: str, solved: Collection[str]) -> str:
    return CHALLENGES[slug].title + " ✓" * (slug in solved)
