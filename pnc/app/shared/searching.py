"""Longer searches for the optimum, which run as jobs, and the panel that shows one."""

import time
from dataclasses import replace
from fractions import Fraction

import msgspec
from markupsafe import Markup

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.html import column, folded, message, progress, row, say
from pnc.app.shared.messages import Search
from pnc.app.shared.parts import chart, packed_chart
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.scenario import SELLER, Scenario
from pnc.server.jobs import Job, Task
from pnc.strategies.reporting import search_reporting
from pnc.strategies.strategy import Progress, Solution
from pnc.views import charts
from pnc.views.comparison import assurance
from pnc.words import counted

FIRST_SECONDS = 5
LONGER_BY = 4
STARTING_SECONDS = 60  # allowed on top of the budget, for greedy and single on a huge network
CHECKPOINT_SECONDS = 5  # between the times that a running search's best is taken into the work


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


def poll_for_job(context: Context, ahead: int, seconds: float = 0.5) -> None:
    """Have the page ask again: seldom while others are ahead, as the server is then busy."""
    context.reply.poll = 2 if ahead else seconds


def latest(context: Context, market: Market) -> Search | None:
    search = context.work.search
    return search if search and search.market == market.fingerprint else None


def is_running(context: Context, market: Market) -> bool:
    return (search := latest(context, market)) is not None and search.status == "running"


def start(context: Context, scenario: Scenario) -> None:
    if not is_running(context, scenario.market):
        search = Search(scenario.market.fingerprint, _next_seconds(context, scenario))
        context.work.search = _started(context, scenario, search)


def stop(context: Context) -> None:
    """Stop the tab's search, if it has one. `follow` then takes in what it had found."""
    if (search := context.work.search) and search.status == "running":
        context.services.jobs.release(watcher(context))
        context.work.search = msgspec.structs.replace(search, status="stopped")


def follow(context: Context, scenario: Scenario) -> None:
    """Keep the tab's search of this scenario going, and take in what any search of it has found."""
    market = scenario.market
    if (search := latest(context, market)) and search.status == "running":
        search = context.work.search = _kept_going(context, scenario, search)
    for seconds in _budgets(context):
        if job := _job(context, Search(market.fingerprint, seconds)):
            is_over = not job.is_active or (search and search.status == "stopped")
            context.results.learn(market, job.progress.best if is_over else job.progress.checkpoint)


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
        # Typed prices may have beaten the search. A seller's are kept apart, for the review.
        best = results.compare(scenario, ("optimal",), own=scenario.strategy != SELLER)["optimal"]
        context.network.note(found=best.prices)
    elif scenario.found and not playing and results.solve(market).proved_optimal:
        context.network.note(found=())


@action("search")
def search_longer(context: Context) -> None:
    start(context, context.page.in_view(context) or context.scenario)


@action("stop search")
def stop_search(context: Context) -> None:
    stop(context)


def panel(
    context: Context, scenario: Scenario, known: Solution, with_chart: bool = False
) -> Markup:
    """A search's progress, with Stop, or the offer to search for longer."""
    search = latest(context, scenario.market)
    job = search and _job(context, search)
    trace = _trace_chart(context, job) if job and with_chart else None
    if search and job and search.status == "running":
        poll_for_job(context, context.services.jobs.ahead(job))
        return column(
            row(_progress(context, search, job, known), button("Stop", stop_search())), trace
        )
    return column(
        message(search.error, "error") if search and search.error else None,
        not known.proved_optimal and _offer(context, scenario, known, with_chart),
        trace and folded("How the search went", trace),
    )


def _trace_chart(context: Context, job: Job[Findings]) -> Markup:
    trace = charts.closing_in(job.progress.trace[:], context.scenario.story)
    return chart(context, "closing-in", packed_chart(trace), "The search so far")


def _progress(context: Context, search: Search, job: Job[Findings], known: Solution) -> Markup:
    if ahead := context.services.jobs.ahead(job):
        waiting = counted(ahead, "other search", "other searches")
        return message(f"The server is busy. Your search starts after {waiting}.")
    best, now = job.progress.best, time.monotonic()
    share = min(1, (now - (job.progress.began or now)) / search.seconds)
    standing = _standing(
        context, max(best.revenue, known.revenue), min(best.upper_bound, known.upper_bound)
    )
    return progress(share, f"Searching. {standing}.")


def _offer(context: Context, scenario: Scenario, known: Solution, is_brief: bool) -> Markup:
    status = (search := latest(context, scenario.market)) and search.status
    ended = "Search stopped. " if status == "stopped" else ""
    standing = _standing(context, known.revenue, known.upper_bound)
    sure = "" if is_brief else f" {assurance(known.revenue, known.upper_bound)}"
    return row(
        say(f"{ended}{standing}: not proved optimal.{sure}"),
        say("The search has done all that its memory allows.", "note")
        if status == "exhausted"
        else button(f"Search for {_next_seconds(context, scenario):g} s", search_longer()),
    )


def _standing(context: Context, revenue: Fraction, bound: Fraction) -> str:
    money = context.scenario.story.money
    return f"Best found {money(revenue)}, upper bound {money(bound)}"


def _budgets(context: Context) -> list[float]:
    """The seconds that a search may be given, rising to the server's limit."""
    budgets: list[float] = [FIRST_SECONDS]
    most = context.services.limits.search_seconds
    while budgets[-1] < most:
        budgets.append(budgets[-1] * LONGER_BY)
    return [*budgets[:-1], most]


def _next_seconds(context: Context, scenario: Scenario) -> float:
    """The first budget that has not been spent. A search that failed has spent none."""
    last, budgets = latest(context, scenario.market), _budgets(context)
    if last and last.error:
        return min(last.seconds, budgets[-1])
    spent = last.seconds if last else FIRST_SECONDS if scenario.found else 0
    return next((each for each in budgets if each > spent), budgets[-1])


def _key(search: Search) -> tuple[str, str, float]:
    return "search", search.market, search.seconds


def _job(context: Context, search: Search) -> Job[Findings] | None:
    return context.services.jobs.find(_key(search))


def _kept_going(context: Context, scenario: Scenario, search: Search) -> Search:
    """A search that was running, as it is now."""
    job = context.services.jobs.watch(watcher(context), _key(search))
    if job is None or job.status == "stopped":  # the server restarted, or the tab was away
        return _started(context, scenario, search)
    if job.is_active:
        return search
    is_early = job.status == "done" and job.progress.trace[-1][0] < search.seconds / 2
    return Search(search.market, search.seconds, "exhausted" if is_early else "done", job.error)


def _started(context: Context, scenario: Scenario, wanted: Search) -> Search:
    """The search, running, or else with the reason why the server cannot take it."""
    search = Search(wanted.market, min(wanted.seconds, context.services.limits.search_seconds))

    def task() -> Task[Findings]:
        if earlier := _job(context, search):  # which this one will replace
            context.results.learn(scenario.market, earlier.progress.best)
        findings = Findings(context.results.play(scenario, "optimal"))
        arguments = scenario.market, search.seconds
        return Task(search_reporting, arguments, findings, search.seconds + STARTING_SECONDS)

    try:
        context.services.jobs.start(watcher(context), _key(search), task)
    except PncError as error:
        return Search(search.market, search.seconds, "done", str(error))
    return search
