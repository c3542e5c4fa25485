import os
import signal
import time

import pytest

from pnc import PncError
from pnc.files import open_bytes
from pnc.formats import Question, ReadOptions
from pnc.server import workers
from pnc.server.workers import Worker


@pytest.fixture
def worker():
    yield (standing := Worker())
    standing.close()


def test_calls_run_in_one_other_process(worker):
    assert worker(os.getpid) == worker(os.getpid) != os.getpid()


def test_a_files_question_comes_back_whole(worker):
    with pytest.raises(Question) as raised:
        worker(open_bytes, b"from,to,weight\nP,Q,1\nP,Q,3\n", "twice.csv", ReadOptions())
    assert raised.value.option == "repeats"


def die_once(mark):
    if not mark.exists():
        mark.touch()
        os._exit(9)
    return "done"


def test_a_call_whose_worker_dies_is_made_again(worker, tmp_path):
    assert worker(die_once, tmp_path / "died") == "done"


def test_a_call_that_kills_its_worker_twice_gives_a_message(worker):
    with pytest.raises(PncError, match="ended unexpectedly"):
        worker(os._exit, 1)
    assert worker(sum, [1, 2]) == 3


def interrupt(mark):
    mark.mkdir()  # a second call would fail differently
    signal.raise_signal(signal.SIGINT)


@pytest.mark.skipif(os.name == "nt", reason="Windows does not say which signal ended a process")
def test_a_call_that_is_interrupted_is_not_made_again(worker, tmp_path):
    with pytest.raises(PncError, match="interrupted"):
        worker(interrupt, tmp_path / "called")


def test_a_call_that_takes_too_long_is_stopped_for_good(worker, monkeypatch):
    monkeypatch.setattr(workers, "LONGEST_CALL", 0.1)
    with pytest.raises(PncError, match=r"stopped after 0\.1 seconds"):
        worker(time.sleep, 60)
