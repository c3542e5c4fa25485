import os

import pytest

from pnc import PncError
from pnc.files import open_bytes
from pnc.formats import Question, ReadOptions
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


def test_a_worker_that_dies_gives_a_message_and_is_replaced(worker):
    with pytest.raises(PncError, match="ended unexpectedly"):
        worker(os._exit, 1)
    assert worker(sum, [1, 2]) == 3
