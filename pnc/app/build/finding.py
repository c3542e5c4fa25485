"""Find me an example: its actions, and its job, which is followed from one request to the next."""

from typing import Literal

from msgspec import Struct

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.numbers import read_whole
from pnc.app.shared.searching import STARTING_SECONDS, poll_for_job
from pnc.experiments.finding import FindReport
from pnc.experiments.reporting import find_at_once, find_reporting
from pnc.experiments.sketch import MOST_CONSUMERS
from pnc.experiments.wanted import Wanted, read_order, read_span
from pnc.model.errors import PncError
from pnc.server.jobs import Job, Latest, Task
from pnc.views.example import example_rows, example_scenario

PANEL = "Find me an example"
DEFAULTS = {
    "find people": "7",
    "find order": "greedy,single,optimal",
    "find prices": "",
    "find weights": "1",
    "find values": "0",
}
SECONDS = 20
MOST_SEEN = 200  # the oldest may then come again


class Finding(Struct):
    """The tab's latest search."""

    fields: dict[str, str] = {}  # as they were when it began
    status: Literal["", "running", "found", "none exists", "gave up"] = ""
    seed: int = 0
    seen: list[str] = []  # the shapes that these fields have given
    over: int = 0  # the digest of the network that was open when it began
    told: str = ""  # why nothing was found
    code: str = ""  # of the scenario that was found
    rows: list[tuple[str, str, str]] = []


def typed(context: Context) -> dict[str, str]:
    """What the form's fields hold."""
    held = DEFAULTS | context.request.fields
    return {name: held[name] for name in DEFAULTS}


@action("find example")
def find_example(context: Context) -> None:
    """Start a search. With the same fields as before, it is for a network not yet seen."""
    state, fields = context.state(Finding), typed(context)
    wanted = _wanted(fields)
    if fields != state.fields or state.status == "none exists":
        state.seed, state.seen = 0, []
    elif state.status == "gave up":
        state.seed += 1  # or it would take the same steps again
    state.fields, state.status, state.over = fields, "running", context.work.digest
    state.told = ""
    if wanted.is_quick:
        report = context.services.worker()(find_at_once, wanted, tuple(state.seen))
        _take(context, report, opens=True)
    else:
        _start(context)


@action("stop finding")
def stop_finding(context: Context) -> None:
    if context.state(Finding).status == "running":
        job = current_job(context)
        if job and (report := job.progress.report) and (report.example or report.done):
            _take(context, report, opens=False)
        else:
            _end(context, "gave up", "Stopped before any was found.")


@action("open example found")
def open_found(context: Context) -> None:
    if code := context.state(Finding).code:
        context.network.open_alike(context.results.decode(code))
        context.reply.note = "Undo brings back the network that you had."


def current_job(context: Context) -> Job[Latest[FindReport]] | None:
    return context.services.jobs.find(_key(context))


def follow(context: Context, is_watched: bool) -> None:
    """Keep the search going, and take in its result.

    The network found is opened only for a visitor who has sat waiting for it.
    """
    state, jobs = context.state(Finding), context.services.jobs
    if state.status != "running":
        return
    job = jobs.watch(_watcher(context), _key(context))
    try:
        if job is None or job.status == "stopped":  # the server restarted, or the tab was away
            job = _start(context)
    except PncError as error:
        _end(context, "gave up", str(error))
        return
    if job.is_active:
        poll_for_job(context, jobs.ahead(job), seconds=0.3)
    elif (report := job.progress.report) and (report.example or report.done):
        has_edited = state.over != context.work.digest or "is typing" in context.request.fields
        _take(context, report, opens=is_watched and context.request.is_poll and not has_edited)
    else:
        _end(context, "gave up", job.error or "The server was too busy to finish. Try again.")


def _wanted(fields: dict[str, str]) -> Wanted:
    fields = DEFAULTS | fields
    prices = fields["find prices"].strip()
    return Wanted(
        read_whole(fields["find people"], "The number of people", 2, MOST_CONSUMERS),
        read_order(fields["find order"]),
        read_whole(prices, "The number of prices", 1, MOST_CONSUMERS) if prices else None,
        read_span(fields["find weights"], "weights"),
        read_span(fields["find values"], "intrinsic values"),
    )


def _start(context: Context) -> Job[Latest[FindReport]]:
    state, seconds = context.state(Finding), min(SECONDS, context.services.limits.search_seconds)
    arguments = _wanted(state.fields), seconds, state.seed, tuple(state.seen[-MOST_SEEN:])
    task = Task(find_reporting, arguments, Latest[FindReport](), seconds + STARTING_SECONDS)
    return context.services.jobs.start(_watcher(context), _key(context), lambda: task)


def _take(context: Context, report: FindReport, opens: bool) -> None:
    state, example = context.state(Finding), report.example
    if example is None:
        _end(context, "none exists" if report.exhaustive else "gave up", report.reason)
        return
    _end(context, "found")
    state.seen = [*state.seen, example.sketch.shape][-MOST_SEEN:]
    state.code, state.rows = context.results.code(example_scenario(example)), example_rows(example)
    if opens:
        open_found().apply(context)


def _end(
    context: Context, status: Literal["found", "none exists", "gave up"], told: str = ""
) -> None:
    state = context.state(Finding)
    state.status, state.told = status, told
    context.services.jobs.release(_watcher(context))


def _key(context: Context) -> tuple[object, ...]:
    state = context.state(Finding)
    return "find", *sorted(state.fields.items()), state.seed, *state.seen[-MOST_SEEN:]


def _watcher(context: Context) -> str:
    return f"{context.request.tab} find"
