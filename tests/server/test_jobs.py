import os
import time
from dataclasses import replace
from queue import Queue

import psutil
import pytest

from pnc import PncError
from pnc.model.limits import limits
from pnc.server import jobs as jobs_module
from pnc.server.jobs import Jobs, Task
from tests.app.browser import HeldJobs

PATIENCE = 120


class Heard(Queue):
    receive = Queue.put


def count(to, report):
    for number in range(to):
        report(number)


def linger(report):
    report(os.getpid())
    time.sleep(PATIENCE)


def refuse(report):
    raise PncError("No, thank you.")


def start(jobs, watcher, work, *arguments, key=None, seconds=PATIENCE):
    return jobs.start(watcher, key or watcher, lambda: Task(work, arguments, Heard(), seconds))


def ended(job):
    deadline = time.monotonic() + PATIENCE
    while job.is_active and time.monotonic() < deadline:
        time.sleep(0.01)
    return job.status


@pytest.fixture
def jobs():
    return Jobs(replace(limits(), searches=1, visitors=3))


def test_reports_arrive_in_order_and_outlast_the_job(jobs):
    assert ended(start(jobs, "a", count, 50)) == "done"
    assert list(jobs.find("a").progress.queue) == list(range(50))


def test_jobs_take_turns_and_can_be_stopped(jobs):
    first, second, third = (start(jobs, watcher, linger) for watcher in "abc")
    first.progress.get(timeout=PATIENCE)
    assert [jobs.ahead(job) for job in (first, second, third)] == [0, 1, 2]
    with pytest.raises(PncError, match="too much work"):
        start(jobs, "d", linger)
    jobs.release("b")
    jobs.release("a")
    third.progress.get(timeout=PATIENCE)
    jobs.release("c")
    assert [job.status for job in (first, second, third)] == ["stopped"] * 3
    assert second.progress.empty()


def test_the_same_work_is_one_job_which_stops_with_its_last_watcher(jobs):
    job = start(jobs, "a", linger, key="same")
    assert start(jobs, "b", linger, key="same") is job
    jobs.release("a")
    assert job.is_active
    start(jobs, "b", count, 1, key="another")
    assert job.status == "stopped"


def test_a_brief_job_waits_for_no_search(jobs):
    search = start(jobs, "a", linger)
    brief = jobs.start("b", "b", lambda: Task(count, (3,), Heard(), PATIENCE, is_brief=True))
    assert (ended(brief), search.is_active) == ("done", True)
    jobs.release("a")


def test_a_job_whose_process_is_killed_runs_again_and_then_says_why(jobs):
    job = start(jobs, "a", linger)
    first = job.progress.get(timeout=PATIENCE)
    psutil.Process(first).kill()
    second = job.progress.get(timeout=PATIENCE)
    assert (job.status, first != second) == ("running", True)
    psutil.Process(second).kill()
    assert (ended(job), "ended unexpectedly" in job.error) == ("failed", True)


def test_the_process_of_a_stopped_job_ends_and_no_other_starts(jobs):
    job = start(jobs, "a", linger)
    process = psutil.Process(job.progress.get(timeout=PATIENCE))
    jobs.release("a")
    assert ended(start(jobs, "b", count, 1)) == "done"
    process.wait(PATIENCE)
    assert job.progress.empty()


def test_a_job_ends_at_its_time_limit(jobs):
    assert ended(start(jobs, "a", linger, seconds=0.1)) == "timed out"


def test_a_job_that_nobody_asks_about_stops(jobs, monkeypatch):
    monkeypatch.setattr(jobs_module, "ABANDONED_AFTER", 0.1)
    assert ended(start(jobs, "a", linger)) == "stopped"


def test_a_refusal_becomes_a_message(jobs):
    job = start(jobs, "a", refuse)
    assert (ended(job), job.error) == ("failed", "No, thank you.")


@pytest.mark.parametrize(("size", "remembered"), [(100, 10), (10**6, 4)])
def test_fewer_jobs_are_remembered_if_their_results_are_large(size, remembered):
    jobs = HeldJobs(replace(limits(), cache_mb=1))
    for key in range(10):
        jobs.start("a", key, lambda: Task(count, (0,), [bytes(size)], PATIENCE))
    jobs.release("a")
    assert [key for key in range(10) if jobs.find(key)] == list(range(10))[-remembered:]
