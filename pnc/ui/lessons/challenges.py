"""A challenge: its task and hints, the stage or the editor, and the engine's judgement."""

from contextlib import suppress
from dataclasses import dataclass, replace

import streamlit as st

from pnc.formats import link
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.challenge import Challenge
from pnc.model.errors import PncError
from pnc.scenario import BEATS, SELLER, Scenario
from pnc.ui import selling, solving, state, text
from pnc.ui.bridge import Message
from pnc.ui.editor import editor
from pnc.ui.lessons.place import TRYING, Place
from pnc.ui.lessons.scenes import heading
from pnc.ui.stage import show_stage
from pnc.ui.state import Visitor

MOST_SCORED = 30  # people; a drawing that is far past the rules is not worth a search at each edit


@dataclass
class Attempt:
    work: Visitor  # a scratch one, so that the visitor's own network is left alone
    start: Scenario
    hints: int = 1

    def another_hint(self) -> None:
        self.hints += 1

    def code(self) -> str:
        """The answer so far, for the address."""
        answer = replace(self.work.scenario, step=0)
        small = len(answer.market.names) <= MOST_SCORED
        return link.encode(answer) if small and answer != self.start else ""


def won() -> set[str]:
    return state.visitor().slot("challenges won", set)


def attempt_at(place: Place) -> Attempt:
    challenge = _challenge(place)
    return state.visitor().slot(f"attempt {challenge.slug}", lambda: _begin(challenge, place.given))


def show(place: Place) -> Scenario:
    challenge, attempt = _challenge(place), attempt_at(place)
    work = attempt.work
    lesson = next(each for each in LESSONS.values() if challenge in each.challenges)
    judgement = challenge.judge(work.scenario)
    if judgement.won:
        won().add(challenge.slug)
    with st.container(key="task", gap="xxsmall"):
        heading(challenge.title, f"Challenge {place.number} of {len(CHALLENGES)}")
        text.say(challenge.task)
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            with st.container(key="judgement"):
                says = f"Solved. {judgement.says}" if judgement.won else judgement.says
                text.message(says, "success" if judgement.won else "info")
            if judgement.won and place.number < len(CHALLENGES):
                following = (TRYING, place.number + 1)
                st.button("Next challenge", type="primary", on_click=place.go, args=following)
            else:
                _hints(challenge, attempt)
            st.button("To the lesson", on_click=place.go, args=(lesson.slug,))
    with st.container(key="attempt"):
        if attempt.start.strategy == SELLER:
            _sell(work, challenge.slug)
        else:
            editor(work, "drawing", scores=len(work.scenario.market.names) <= MOST_SCORED)
    return work.scenario


def _challenge(place: Place) -> Challenge:
    return list(CHALLENGES.values())[place.number - 1]


def _begin(challenge: Challenge, given: dict[str, str]) -> Attempt:
    start = answer = state.placed(challenge.start())
    if given.get("challenge") == challenge.slug and "answer" in given:
        with suppress(PncError):  # a link that was cut short still opens the challenge
            kept = state.placed(link.decode(given["answer"]))
            if start.strategy == SELLER:
                answer = replace(start, prices=kept.prices, step=BEATS * len(kept.prices))
            elif not kept.market.is_grouped:
                answer = replace(start, market=kept.market, positions=kept.positions)
    return Attempt(Visitor(answer), start)


def _hints(challenge: Challenge, attempt: Attempt) -> None:
    hints = challenge.hints()
    with st.popover("Hint"):
        for hint in hints[: attempt.hints]:
            text.say(hint)
        if attempt.hints < len(hints):
            st.button("Another hint", on_click=attempt.another_hint)


def _sell(work: Visitor, slug: str) -> None:
    def handle(_: Visitor, message: Message) -> None:
        if message["do"] != "step":
            selling.handle(work, message)

    solution = solving.solution(work.scenario, SELLER)
    scene = f"{slug} {id(work)} {work.scene}"
    show_stage(
        "selling", work.scenario, [solution], scene, handle, seller=selling.seller_data(work)
    )
