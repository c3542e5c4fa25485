import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import closing, suppress
from pathlib import Path

import pytest

from pnc import PncError
from pnc.experiments.workers import in_order
from pnc.processes import Child

WITH_PNC = os.environ | {"PYTHONPATH": str(Path(__file__).parents[1])}
OWN_FUNCTIONS = """
import functools
from helper import imported
from pnc.experiments import sweep

LOWEST = 1

@functools.cache
def price(depth):
    return price(depth - 1) if depth else LOWEST

def mine(market):
    print("thinking")
    return [price(3)]

rows = sweep("cycle", {"n": [6]}, trials=2, strategies=[mine, imported], workers=2)
print(*(row.revenue for row in rows))
"""
BUSY = """
import os
from pnc.experiments.workers import in_order

def spin(task):
    os.write(2, b"%d\\n" % os.getpid())
    while True:
        pass

try:
    list(in_order(spin, range(100), 2))
except KeyboardInterrupt:
    pass
"""


@pytest.fixture
def child():
    with closing(Child()) as child:
        yield child


def test_calls_share_one_other_process(child):
    assert child.call(os.getpid) == child.call(os.getpid) != os.getpid()


def test_reports_arrive_before_the_result(child):
    def count(most, report):
        for number in range(most):
            report(number)
        return "done"

    heard = []
    assert (child.call(count, 3, receive=heard.append), heard) == ("done", [0, 1, 2])


def test_an_error_keeps_its_class_and_says_where_it_arose(child):
    class OwnError(Exception):
        pass

    def failing():
        raise OwnError

    with pytest.raises(OwnError) as caught:
        child.call(failing)
    assert "in failing" in caught.value.__notes__[0]


def test_a_child_outlives_what_cannot_be_sent(child):
    class Unbuildable:
        def __reduce__(self):
            return int, ("x",)

    with pytest.raises(TypeError, match="pickle"):
        child.call(threading.Lock)
    with pytest.raises(ValueError, match="invalid literal"):
        child.call(len, [Unbuildable(), bytes(200_000)])
    assert child.call(abs, -1) == 1


def test_the_work_may_use_the_standard_streams(child):
    assert child.call(lambda: (os.write(1, b"noise"), sys.stdin.read())) == (5, "")


def test_killing_ends_a_call(child):
    def wait(report):
        report("started")
        time.sleep(60)

    with pytest.raises(PncError, match="ended unexpectedly"):
        child.call(wait, receive=lambda _: child.kill())
    child.close()
    assert not child.is_alive


def test_results_keep_the_order_of_their_tasks():
    delays = [0.5, *[0] * 40, 0.01]
    assert list(in_order(lambda delay: time.sleep(delay) or delay, delays, 2)) == delays


def test_a_worker_that_dies_is_reported():
    with pytest.raises(PncError, match="ended unexpectedly"):
        list(in_order(os._exit, [1] * 50, 2))


@pytest.mark.parametrize("how", [["script.py"], ["-c", OWN_FUNCTIONS]], ids=["file", "no file"])
def test_a_sweep_takes_functions_from_the_users_own_program(how, tmp_path):
    (tmp_path / "script.py").write_text(OWN_FUNCTIONS)
    (tmp_path / "helper.py").write_text("def imported(market): return [2]")
    printed = subprocess.check_output([sys.executable, *how], cwd=tmp_path, env=WITH_PNC, text=True)
    assert printed == "6 12 6 12\n"


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize("ending", ["killed", "interrupted", "Ctrl-C"])
def test_busy_children_end_quietly_with_their_parent(ending):
    command = [sys.executable, "-c", BUSY]
    with subprocess.Popen(command, stderr=subprocess.PIPE, env=WITH_PNC, process_group=0) as parent:
        try:
            assert len({int(parent.stderr.readline()) for _ in range(2)}) == 2
            send = os.killpg if ending == "Ctrl-C" else os.kill
            send(parent.pid, signal.SIGKILL if ending == "killed" else signal.SIGINT)
            # The children share this pipe, so it closes only when all of them have ended.
            assert parent.communicate(timeout=10)[1] == b""
        finally:
            with suppress(OSError):
                os.killpg(parent.pid, signal.SIGKILL)
