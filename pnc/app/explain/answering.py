"""Getting questions answered: from the cache, by the quick worker, or else by one job at a time."""

import time
from typing import Literal

import msgspec

from pnc.analysis import sale_map
from pnc.app.explain.questions import Answer, Question, answer_reporting
from pnc.app.shared import searching
from pnc.app.shared.context import Context
from pnc.app.shared.results import QUICK_SECONDS
from pnc.model.errors import PncError
from pnc.model.market import Market, parts
from pnc.server.jobs import Job, Latest, Task

# No single step of any question keeps the worker long on a market within both.
SMALL_PARTS = 400  # groups and links
SMALL_MOVES = 2_000
JOB_SECONDS = 120

Status = Literal["waiting", "running", "stopped", "left"]


class Unfinished(msgspec.Struct):
    """The questions in view that lack a whole answer. One that was left starts again on return."""

    statuses: dict[str, Status] = {}
    error: str = ""

    def end(self, status: Status) -> None:
        self.statuses = dict.fromkeys(self.statuses, status)


def answer(context: Context, market: Market, questions: dict[str, Question]) -> dict[str, Answer]:
    """What is known of each so far. The first that is unfinished is the tab's only job."""
    state, answers = context.state(Unfinished), {}
    before, state.statuses = state.statuses, {}
    for name, question in questions.items():
        if not (found := _whole_answer(context, market, question)):
            status = _advance(context, market, question, before.get(_key(market, question)))
            if status != "left":
                state.statuses[_key(market, question)] = status
            job = context.services.jobs.find(_key(market, question))
            found = job.progress.report if job else None
        if found:
            answers[name] = found
            if found.best:
                context.results.learn(market, found.best)
    if "stopped" not in state.statuses.values():
        state.error = ""
    if not (running_job(context) or searching.is_running(context, context.scenario.market)):
        context.services.jobs.release(searching.watcher(context))
    return answers


def running_job(context: Context) -> Job[Latest[Answer]] | None:
    statuses = context.state(Unfinished).statuses
    key = next((key for key in statuses if statuses[key] == "running"), None)
    return context.services.jobs.find(key)


def _advance(context: Context, market: Market, question: Question, was: Status | None) -> Status:
    """Start the question's job, or keep it going, if it is its turn."""
    state, jobs, key = context.state(Unfinished), context.services.jobs, _key(market, question)
    if was in ("stopped", "left"):
        return was
    if running_job(context):
        return "waiting"
    if (job := jobs.find(key)) and job.status == "done":  # this instant, so the next poll has it
        return "running"
    if was == "running" and job and job.status in ("failed", "timed out"):
        state.error = job.error
        return "stopped"
    searching.stop(context)
    task = Task(answer_reporting, (question, market), Latest[Answer](), JOB_SECONDS, is_brief=True)
    try:
        jobs.start(searching.watcher(context), key, lambda: task)
    except PncError as error:
        state.error = str(error)
        return "stopped"
    return "running"


def _whole_answer(context: Context, market: Market, question: Question) -> Answer | None:
    cache, job = context.results.cache, context.services.jobs.find(_key(market, question))
    if job and job.status == "done" and not cache.find(market, question):
        cache.put(market, question, job.progress.report)
    worker, is_small = context.services.quick_worker, parts(market) <= SMALL_PARTS
    return cache.get(
        market, question, lambda: worker(_quick_answer, market, question) if is_small else None
    )


def _quick_answer(market: Market, question: Question) -> Answer | None:
    """The whole answer, unless it takes more than a moment."""
    if not sale_map(market, SMALL_MOVES):
        return None
    deadline = time.monotonic() + QUICK_SECONDS
    for each in question.answers(market):
        if each.done == 1:
            return each
        if time.monotonic() > deadline:
            break
    return None


def _key(market: Market, question: Question) -> str:
    return f"{market.fingerprint} {question}"
