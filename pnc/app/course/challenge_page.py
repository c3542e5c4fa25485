"""A challenge: its task and hints, the engine's judgement, and the stage or the editor."""

import msgspec
from markupsafe import Markup

from pnc.app.course.attempts import Attempt, start_over
from pnc.app.course.place import CHALLENGE, go_to
from pnc.app.shared import parts, selling
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.editor import editor
from pnc.app.shared.html import column, el, message, row, say
from pnc.lessons import CHALLENGES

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
    challenge, number = CHALLENGES[slug], list(CHALLENGES).index(slug) + 1
    won, says = attempt.judge(attempt.record.answer)
    leads_on = won and number < len(CHALLENGES)
    hints = context.results.cache.get(None, ("hints", slug), challenge.hints)
    hinted = hint.number if hint.challenge == slug and 0 < hint.number <= len(hints) else 0
    judgement = message(f"Solved. {says}", "success") if won else message(says)
    title = el(
        "h2",
        challenge.title,
        tabindex=-1,
        data_pnc_start=True,
        aria_describedby="pnc-goal pnc-standing",
    )
    return column(
        el(
            "div",
            title,
            el("span", f"Challenge {number} of {len(CHALLENGES)}"),
            class_="pnc-heading",
        ),
        el("p", challenge.task, id="pnc-goal", class_="pnc-text"),
        row(
            _announced("Verdict", judgement, id="pnc-standing", class_="pnc-standing"),
            button("Next challenge", go_to(CHALLENGE, number + 1), look="primary")
            if leads_on
            # After the last comes the first again, so the button stays, and keeps the focus.
            else button(
                "Another hint" if hinted else "Hint", show_hint(slug, hinted % len(hints) + 1)
            ),
            attempt.is_drawn and button("Start over", start_over(slug)),
        ),
        # A hint stays after a win, or the canvas would move under the hand that drew it.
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


def _announced(name: str, content: Markup, **attributes: object) -> Markup:
    """A region that screen readers read out whole whenever it changes."""
    live = {"aria_live": "polite", "aria_atomic": "true"}
    return el("section", content, aria_label=name, **live, **attributes)


def _editor(context: Context, attempt: Attempt) -> Markup:
    answer, slug = attempt.answer, attempt.slug
    return editor(
        context,
        "drawing",
        answer,
        scored=len(answer.market.names) <= MOST_SCORED,
        subject=slug,
        history=attempt.history,
        lineage=f"challenge {slug}",
        identity=attempt.shown.view_version,
    )


def _stage(context: Context, attempt: Attempt) -> Markup:
    answer, shown = attempt.answer, attempt.shown
    extras = {"step": None, "hideWhy": True, "subject": attempt.slug}
    stage = parts.stage(context, "selling", answer, [], shown.view_version, **extras)
    return context.place(selling.with_game(context, stage, answer, shown.revealed))
