import os
import time
from queue import Queue

import pytest

from pnc import PncError, jobs
from pnc.jobs import Job

PATIENCE = 120


def count(to, report):
    for number in range(to):
        report(number)


def linger(report):
    report("begun")
    time.sleep(PATIENCE)


def refuse(report):
    raise PncError("No, thank you.")


def die(report):
    os._exit(9)


def ended(job):
    job._thread.join(PATIENCE)
    return job.status


def test_reports_arrive_in_order():
    heard = []
    assert ended(Job(count, (50,), heard.append, PATIENCE)) == "done"
    assert heard == list(range(50))


def test_jobs_take_turns_and_can_be_stopped(monkeypatch):
    monkeypatch.setenv("PNC_SEARCHES", "1")
    heard = Queue()
    first, second, third = (Job(linger, (), heard.put, PATIENCE) for _ in range(3))
    assert heard.get(timeout=PATIENCE) == "begun"
    assert [job.ahead() for job in (first, second, third)] == [0, 1, 2]
    second.stop()
    first.stop()
    assert heard.get(timeout=PATIENCE) == "begun"
    third.stop()
    assert [ended(job) for job in (first, second, third)] == ["stopped"] * 3
    assert heard.empty()


def test_a_job_ends_at_its_time_limit():
    assert ended(Job(linger, (), print, 0.1)) == "timed out"


def test_a_job_that_nobody_asks_about_stops(monkeypatch):
    monkeypatch.setattr(jobs, "ABANDONED_AFTER", 0.1)
    assert ended(Job(linger, (), print, PATIENCE)) == "stopped"


@pytest.mark.parametrize(("work", "said"), [(refuse, "No, thank you."), (die, "unexpectedly")])
def test_a_failure_becomes_a_message(work, said):
    job = Job(work, (), print, PATIENCE)
    assert ended(job) == "failed"
    assert said in job.error
