"""Making networks in a job, which knows no student, and keeping the set when it is done."""

from collections.abc import Callable, Sequence
from itertools import islice

from pnc.app.homework import draft, options, places, records
from pnc.app.homework.options import Plan
from pnc.app.homework.problems import plainly
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.homework.file import write_homework
from pnc.homework.making import assign, networks
from pnc.homework.recipe import Recipe
from pnc.homework.roster import Student
from pnc.model.errors import PncError
from pnc.scenario import Scenario
from pnc.server.jobs import Job, Task

PREVIEWED = 3
POLL_SECONDS = 0.3
VARIANT_BYTES = 1_000  # in homework.json, roughly


class Made:
    """The networks that a job has made so far."""

    def __init__(self) -> None:
        self.scenarios: list[Scenario] = []

    def receive(self, report: tuple[int, Scenario]) -> None:
        place, scenario = report
        self.scenarios[place:] = [scenario]  # a job that has died begins again


def _make(recipe: Recipe, count: int, report: Callable[[tuple[int, Scenario]], None]) -> None:
    for each in enumerate(islice(networks(recipe), count)):
        report(each)


def job_for(context: Context, recipe: Recipe, count: int) -> Job[Made]:
    """The job that makes so many networks, under way or done. Raises PncError if it has failed."""
    jobs, tab, key = context.services.jobs, context.request.tab, ("homework", recipe, count)
    seconds = context.services.limits.search_seconds
    job = jobs.watch(tab, key)
    # The server may have been busy when it ran out of time, so a press tries again.
    if not job or job.status == "stopped" or (job.status == "timed out" and context.request.action):
        task = Task(_make, (recipe, count), Made(), seconds, is_brief=count <= PREVIEWED)
        job = jobs.start(tab, key, lambda: task)
    if job.status == "failed":
        raise PncError(plainly(job.error))
    if job.status == "timed out":
        raise PncError(
            f"This server allows {seconds} seconds, and made {len(job.progress.scenarios)} of "
            f"{count} variants in that time. Try again, choose smaller networks or fewer "
            "students, or run PNC on your own computer."
        )
    return job


@action("make homework")
def make_all(context: Context) -> None:
    held = draft.current(context)
    if held.students and not held.is_making:
        options.take(context)
        held.is_making, held.problem = True, ""


@action("stop making homework")
def stop(context: Context) -> None:
    if (held := draft.current(context)).is_making:
        held.is_making = False
        context.services.jobs.release(context.request.tab)
        context.reply.note = "Stopped. No set was made."


def follow(context: Context) -> Job[Made] | None:
    """The job that is making all the variants. Once it is done, the set is kept and shown."""
    held = draft.current(context)
    if not held.is_making:
        return None
    try:
        plan = options.plan(context)
        job = job_for(context, plan.recipe, len(held.students))
        if job.status != "done":
            context.reply.poll = POLL_SECONDS
            return job
        records.listed(context)  # if it must be sent for, the file is still written only once
        worker = context.services.worker(file_bytes=VARIANT_BYTES * len(held.students))
        file = worker(_file, plan, held.students, job.progress.scenarios)
    except PncError as error:
        held.is_making, held.problem = False, str(error)
        return None
    key = records.add(context, plan.title, len(held.students), records.Kept(file, held.options))
    draft.start(context, [], {})
    places.go(context, key)
    return None


def _file(plan: Plan, students: Sequence[Student], scenarios: Sequence[Scenario]) -> str:
    homework = assign(students, scenarios, plan.title, plan.questions, plan.recipe.seed)
    return write_homework(homework).decode()
