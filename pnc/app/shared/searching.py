"""Longer searches for the optimum, which run as jobs, and the panel that shows one."""

import time
from dataclasses import replace
from fractions import Fraction

import msgspec
from markupsafe import Markup

from pnc.app.shared.context import Action, Context
from pnc.app.shared.controls import button
from pnc.app.shared.html import column, folded, message, progress, row, say
from pnc.app.shared.messages import Search
from pnc.app.shared.parts import chart
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.server.jobs import Job, Task
from pnc.strategies.reporting import search_reporting
from pnc.strategies.strategy import Progress, Solution
from pnc.views import charts
from pnc.views.comparison import assurance
from pnc.views.narration import counted, figure

FIRST_SECONDS = 5
LONGER_BY = 4
STARTING_SECONDS = 60  # allowed on top of the budget, for greedy and single on a huge network
CHECKPOINT_SECONDS = 5  # between the times that a running search's best is taken into the work
POLL_SECONDS = 0.5


class Findings:
    """What a search has reported. It can only improve on the solution that it starts from."""

    def __init__(self, known: Solution) -> None:
        self.best = self.checkpoint = Progress(known.prices, known.revenue, known.upper_bound, 0, 0)
        self.trace = [(0.0, known.revenue, known.upper_bound)]
        self.began: float | None = None
        self._checked = time.monotonic()

    def receive(self, report: Progress) -> None:
        now = time.monotonic()
        better = report if report.revenue > self.best.revenue else self.best
        self.best = replace(better, upper_bound=min(report.upper_bound, self.best.upper_bound))
        self.trace.append((report.seconds, self.best.revenue, self.best.upper_bound))
        self.began = self.began or now
        if now - self._checked > CHECKPOINT_SECONDS:
            self.checkpoint, self._checked = self.best, now


def watcher(context: Context) -> str:
    """The tab's name for its one search, or its one question on Explain."""
    return f"{context.request.tab} search"


def latest(context: Context, market: Market) -> Search | None:
    search = context.work.search
    return search if search and search.market == market.fingerprint else None


def is_running(context: Context, market: Market) -> bool:
    return (search := latest(context, market)) is not None and search.status == "running"


def start(context: Context, scenario: Scenario) -> None:
    if not is_running(context, scenario.market):
        context.work.search = Search(scenario.market.fingerprint, _next_seconds(context, scenario))
        _start_job(context, scenario, context.work.search)


def stop(context: Context) -> None:
    """Stop the tab's search, if it has one. `follow` then takes in what it had found."""
    if (search := context.work.search) and search.status == "running":
        context.services.jobs.release(watcher(context))
        context.work.search = msgspec.structs.replace(search, status="stopped")


def follow(context: Context, scenario: Scenario) -> None:
    """Keep the tab's search of this scenario going, and take in what it has found."""
    if (search := latest(context, scenario.market)) is None:
        return
    jobs, job = context.services.jobs, _job(context, search)
    if search.status == "running":
        job = jobs.watch(watcher(context), _key(search))
        if job is None or job.status == "stopped":  # the server restarted, or the tab was away
            job = _start_job(context, scenario, search)
        if not job.is_active:
            early = job.status == "done" and job.progress.trace[-1][0] < search.seconds / 2
            search = Search(
                search.market, search.seconds, "exhausted" if early else "done", job.error
            )
            context.work.search = search
    if job:
        found = job.progress.checkpoint if search.status == "running" else job.progress.best
        context.results.learn(scenario.market, found)


def follow_network(context: Context, shows_optimum: bool) -> None:
    """`follow` the open network's search. A page that shows an unproved optimum starts the first.

    The best prices go into the scenario, and so into the browser's storage.
    """
    scenario, results = context.scenario, context.results
    market = scenario.market
    is_first = shows_optimum and not scenario.found and not latest(context, market)
    if is_first and not results.play(scenario, "optimal").proved_optimal:
        start(context, scenario)
    follow(context, scenario)
    playing = "optimal" in (scenario.strategy, scenario.versus)
    if latest(context, market) or (playing and shows_optimum):
        context.network.note(found=results.play(scenario, "optimal").prices)
    elif scenario.found and not playing and results.solve(market).proved_optimal:
        context.network.note(found=())


class SearchLonger(Action, tag="search"):
    def apply(self, context: Context) -> None:
        start(context, context.page.in_view(context) or context.scenario)


class StopSearch(Action, tag="stop search"):
    def apply(self, context: Context) -> None:
        stop(context)


ACTIONS = (SearchLonger, StopSearch)


def panel(
    context: Context, scenario: Scenario, known: Solution, with_chart: bool = False
) -> Markup:
    """A search's progress, with Stop, or the offer to search for longer."""
    search = latest(context, scenario.market)
    job = search and _job(context, search)
    trace = (
        chart(context, "closing-in", charts.closing_in(job.progress.trace[:]), "The search so far")
        if job and with_chart
        else None
    )
    if search and job and search.status == "running":
        context.reply.poll = POLL_SECONDS
        return column(row(_progress(context, search, job), button("Stop", StopSearch())), trace)
    return column(
        message(search.error, "error") if search and search.error else None,
        not known.proved_optimal and _offer(context, scenario, known, with_chart),
        trace and folded("How the search closed in", trace),
    )


def _progress(context: Context, search: Search, job: Job[Findings]) -> Markup:
    if ahead := context.services.jobs.ahead(job):
        waiting = counted(ahead, "other search", "other searches")
        return message(f"The server is busy. Your search starts after {waiting}.")
    best, now = job.progress.best, time.monotonic()
    share = min(1, (now - (job.progress.began or now)) / search.seconds)
    return progress(share, f"Searching. {_standing(best.revenue, best.upper_bound)}.")


def _offer(context: Context, scenario: Scenario, known: Solution, is_brief: bool) -> Markup:
    status = (search := latest(context, scenario.market)) and search.status
    ended = "Search stopped. " if status == "stopped" else ""
    sure = "" if is_brief else f" {assurance(known.revenue, known.upper_bound)}"
    return row(
        say(f"{ended}{_standing(known.revenue, known.upper_bound)}: not proved optimal.{sure}"),
        say("The search has done all that its memory allows.", "note")
        if status == "exhausted"
        else button(f"Search for {_next_seconds(context, scenario):g} s", SearchLonger()),
    )


def _standing(revenue: Fraction, bound: Fraction) -> str:
    return f"Best found {figure(revenue)}, upper bound {figure(bound)}"


def _next_seconds(context: Context, scenario: Scenario) -> float:
    last = latest(context, scenario.market)
    spent = last.seconds if last else FIRST_SECONDS if scenario.found else 0
    return min(spent * LONGER_BY or FIRST_SECONDS, context.services.limits.search_seconds)


def _key(search: Search) -> tuple[str, str, float]:
    return "search", search.market, search.seconds


def _job(context: Context, search: Search) -> Job[Findings] | None:
    return context.services.jobs.find(_key(search))


def _start_job(context: Context, scenario: Scenario, search: Search) -> Job[Findings]:
    seconds = min(search.seconds, context.services.limits.search_seconds)

    def task() -> Task[Findings]:
        findings = Findings(context.results.play(scenario, "optimal"))
        arguments = scenario.market, seconds
        return Task(search_reporting, arguments, findings, seconds + STARTING_SECONDS)

    return context.services.jobs.start(watcher(context), _key(search), task)
