"""A challenge: its task and hints, the engine's judgement, and the stage or the editor."""

import msgspec
from markupsafe import Markup

from pnc.app.course.attempts import Attempt, solved, start_over
from pnc.app.course.place import CHALLENGE, OVERVIEW, go_to
from pnc.app.course.progress import LESSON_OF, after_challenge
from pnc.app.shared import parts, selling
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.editor import editor
from pnc.app.shared.html import column, el, message, row, say
from pnc.lessons import CHALLENGES, LESSONS
from pnc.model.amounts import format_amount

MOST_SCORED = 30  # people; a drawing that is far past the rules is not worth a search at each edit


class Hint(msgspec.Struct):
    """The one that is showing."""

    challenge: str = ""
    number: int = 0  # counted from 1


@action("hint")
def show_hint(
    context: Context,
    challenge: str,
    number: int,  # 0 hides it
) -> None:
    hint = context.state(Hint)
    hint.challenge, hint.number = challenge, number


def draw(context: Context, attempt: Attempt) -> Markup:
    answering = _editor if attempt.is_drawn else _stage
    return column(_task(context, attempt), answering(context, attempt), name="attempt")


def _task(context: Context, attempt: Attempt) -> Markup:
    slug, hint = attempt.slug, context.state(Hint)
    challenge, lesson = CHALLENGES[slug], list(LESSONS).index(LESSON_OF[slug].slug) + 1
    won = attempt.judge(attempt.record.answer).won
    hints = context.results.cache.get(None, ("hints", slug), challenge.hints)
    hinted = hint.number if hint.challenge == slug and 0 < hint.number <= len(hints) else 0
    title = el(
        "h2",
        challenge.title,
        tabindex=-1,
        data_pnc_start=True,
        aria_describedby="pnc-goal pnc-standing",
    )
    verdict = el(
        "section",
        message(_verdict(attempt), "success" if won else "info"),
        id="pnc-standing",
        class_="pnc-standing",
        aria_label="Verdict",
        aria_live=not attempt.is_drawn and "polite",  # the editor says it, after the edit
        aria_atomic="true",
    )
    return column(
        el("div", title, el("span", f"Lesson {lesson}"), class_="pnc-heading"),
        el("p", challenge.task, id="pnc-goal", class_="pnc-text"),
        row(
            verdict,
            _onward(context, slug)
            if won
            # After the last comes the first again, so the button stays, and keeps the focus.
            else button(
                "Another hint" if hinted else "Hint", show_hint(slug, hinted % len(hints) + 1)
            ),
            attempt.is_drawn and button("Start over", start_over(slug)),
        ),
        el(
            "div",
            hinted > 0
            and row(
                say(f"Hint {hinted} of {len(hints)}: {hints[hinted - 1]}"),
                button("Hide the hint", show_hint(slug, 0), look="quiet"),
            ),
            class_="pnc-hinted",
            aria_live="polite",
        ),
        name="task",
    )


def _verdict(attempt: Attempt) -> str:
    won, says = attempt.judge(attempt.record.answer)
    return f"Solved. {says}" if won else says


def _onward(context: Context, slug: str) -> Markup:
    place = after_challenge(slug, solved(context))
    label = {CHALLENGE: "Next challenge", OVERVIEW: "All the lessons"}.get(
        place.part, "Next lesson"
    )
    return button(label, go_to(place.part, place.number), look="primary")


def _editor(context: Context, attempt: Attempt) -> Markup:
    answer, slug = attempt.answer, attempt.slug
    return editor(
        context,
        "drawing",
        answer,
        scored=len(answer.market.names) <= MOST_SCORED,
        subject=slug,
        verdict=_verdict(attempt),
        history=attempt.history,
        lineage=f"challenge {slug}",
        identity=attempt.shown.view_version,
    )


def _stage(context: Context, attempt: Attempt) -> Markup:
    answer, shown = attempt.answer, attempt.shown
    extras = {"step": None, "hideWhy": True, "isChallenge": True, "subject": attempt.slug}
    if goal := CHALLENGES[attempt.slug].goal:
        mark, rival = context.results.cache.get(None, ("goal", attempt.slug), goal)
        extras |= {"target": format_amount(mark)} if rival == "greedy" else {}
    stage = parts.stage(context, "selling", answer, [], shown.view_version, **extras)
    return context.place(selling.with_game(context, stage, answer, shown.revealed))
