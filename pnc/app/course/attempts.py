"""Answers to the challenges, which the browser keeps, and the ticks that they earn."""

from contextlib import suppress
from dataclasses import replace
from typing import Literal

import msgspec

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.editor import edited
from pnc.app.shared.messages import UndoStep, new_id
from pnc.app.shared.selling import Sale
from pnc.app.shared.storage import PROGRESS
from pnc.editing import EditorMessage
from pnc.lessons import CHALLENGES
from pnc.lessons.challenge import Judgement
from pnc.model.errors import PncError, quoted
from pnc.model.limits import STORED_CHARACTERS
from pnc.scenario import SELLER, Scenario

RECORDS = f"{PROGRESS}challenge:"


class Record(msgspec.Struct):
    """Answers are packed like links, and judged again when read. "" is the challenge as given."""

    version: Literal[1]
    answer: str  # as it stands
    solved: str  # the last one that won


class Shown(msgspec.Struct):
    """What this tab's stage or editor holds, so that it starts afresh only when it must."""

    challenge: str = ""
    answer: str = ""  # as this tab last saw it
    view_version: str = ""
    revealed: bool = False  # the seller has asked for the review


class Attempt:
    """One challenge, and the visitor's answer to it."""

    def __init__(self, context: Context, slug: str) -> None:
        if slug not in CHALLENGES:
            raise PncError(f"There is no challenge {quoted(slug)}.")
        self._context, self._results = context, context.results
        self.slug, self.history = slug, f"challenge {RECORDS}{slug}"
        self.record = context.storage.list(RECORDS, Record).get(slug, Record(1, "", ""))
        self.start: Scenario = self._results.cache.get(
            None, ("challenge", slug), lambda: self._results.placed(CHALLENGES[slug].start())
        )
        self.is_drawn = self.start.strategy != SELLER

    @property
    def answer(self) -> Scenario:
        return self.unpack(self.record.answer) or self.start

    @property
    def shown(self) -> Shown:
        """A game starts afresh once another tab has played in it."""
        shown, answer = self._context.state(Shown), "" if self.is_drawn else self.record.answer
        if (shown.challenge, shown.answer) != (self.slug, answer):
            shown.challenge, shown.answer = self.slug, answer
            shown.view_version, shown.revealed = new_id(), False
        return shown

    def unpack(self, code: str) -> Scenario | None:
        """The challenge with that answer, unless the code is damaged."""
        if not code:
            return self.start
        with suppress(PncError):
            given = self._results.decode(code)
            if not self.is_drawn:
                return replace(self.start, prices=given.prices)
            if not given.market.is_grouped:
                positions = self._results.placed(given).positions
                return replace(self.start, market=given.market, positions=positions)
        return None

    def judge(self, code: str) -> Judgement:
        def judged() -> Judgement:
            return CHALLENGES[self.slug].judge(self.unpack(code) or self.start)

        return self._results.cache.get(None, ("judgement", self.slug, code), judged)

    def keep(self, answer: Scenario, is_another: bool = False) -> None:
        """Store the answer. No answer takes a tick away. `is_another` refits the editor."""
        if answer == self.answer:
            return
        code = "" if answer == self.start else self._results.code(answer)
        if len(code) > STORED_CHARACTERS:
            raise PncError("This answer is too large for the browser to keep.")
        if self.is_drawn:
            self._context.reply.undo = UndoStep(self.history, self.record.answer)
        if is_another:
            self.shown.view_version = new_id()
        self.record = Record(1, code, code if self.judge(code).won else self.record.solved)
        self._context.storage.write(RECORDS + self.slug, self.record)


def solved(context: Context) -> set[str]:
    """The challenges that have a tick."""
    return {
        slug
        for slug, record in context.storage.list(RECORDS, Record).items()
        if slug in CHALLENGES and record.solved and Attempt(context, slug).judge(record.solved).won
    }


@action("sell")
def sell(context: Context, subject: str, sale: Sale) -> None:
    attempt = Attempt(context, subject)
    if (prices := sale.prices_for(context, attempt.start)) is not None:
        shown = attempt.shown
        attempt.keep(replace(attempt.start, prices=prices))
        shown.answer, shown.revealed = attempt.record.answer, sale.revealed


@action("edit")
def edit_answer(context: Context, subject: str, edit: EditorMessage) -> None:
    attempt = Attempt(context, subject)
    if attempt.is_drawn:
        drawn, is_another = edited(context, attempt.answer, edit)
        answer = replace(attempt.start, market=drawn.market, positions=drawn.positions)
        attempt.keep(answer, is_another)


@action("start over")
def start_over(context: Context, challenge: str) -> None:
    """Go back to the network that the challenge gives."""
    attempt = Attempt(context, challenge)
    attempt.keep(attempt.start, is_another=True)


@action("restore challenge")
def restore(context: Context, history: str, snapshot: str) -> None:
    attempt = Attempt(context, history.rpartition(":")[2])
    answer = attempt.unpack(snapshot) or attempt.start
    changed = set(answer.market.names) ^ set(attempt.answer.market.names)
    attempt.keep(answer, is_another=len(changed) > 1)
