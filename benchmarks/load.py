"""A lecture hall on one hosted server: `python -m benchmarks.load [--seconds S] [PART]...`.

docs/benchmarks.md describes each part.
"""

import argparse
import asyncio
import random
import time
from collections import Counter
from collections.abc import Callable, Coroutine, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

import numpy as np
import psutil
from numpy.typing import NDArray
from playwright.sync_api import Request, sync_playwright

from benchmarks import visitors
from benchmarks.client import Files
from benchmarks.targets import Targets
from benchmarks.visitors import Hall
from pnc.server.memory import resident_mb
from tests.browser.driving import Server, go_to, launch_chromium, settle, streamlit_run

Attendance = Coroutine[Any, Any, None]
MOST_MB = 690


def hold(seconds: float, attending: Callable[[Hall], Iterable[Attendance]]) -> Hall:
    async def together(hall: Hall, server: psutil.Process) -> None:
        asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(600))  # one for each
        hall.end = time.monotonic() + seconds
        await asyncio.gather(watch(hall, server), *attending(hall))

    with Server(PNC_PROFILE="hosted") as server:
        hall, process = Hall(server.port, warm_up(server)), psutil.Process(server.process.pid)
        before, started = cpu_seconds(process), time.monotonic()
        asyncio.run(together(hall, process))
        busy = (cpu_seconds(process) - before) / (time.monotonic() - started)
    print(*hall.errors[:3], sep="\n")
    print(
        "Share of a core: server {:.0%}, its children {:.0%}, the visitors {:.0%}.".format(*busy),
        f"{hall.received / 1e6:,.0f} MB sent.",
        f"Resident sizes added up: {max(hall.resident):.0f} MB.",
    )
    return hall


def warm_up(server: Server) -> Files:
    """The lecturer goes through the pages in Chromium. Returns what each of them made it fetch."""
    paths, files = list[str](), {}

    def note(request: Request) -> None:
        if request.method == "GET" and request.url.startswith(server.url):
            paths.append(request.url.removeprefix(server.url))

    with sync_playwright() as playwright:
        page = launch_chromium(playwright).new_page()
        page.on("request", note)
        page.goto(server.url)
        for name in visitors.PAGES:
            settle(page) if name == "play" else go_to(page, name.capitalize())
            files[name], paths[:] = paths[:], []
    return files


def cpu_seconds(server: psutil.Process) -> NDArray[np.float64]:
    """Of the server, of its children, and of this process."""
    own, children = server.cpu_times(), 0.0
    for child in server.children():
        with suppress(psutil.NoSuchProcess):
            children += sum(child.cpu_times()[:2])
    return np.array([sum(own[:2]), sum(own[2:4]) + children, time.process_time()])


async def watch(hall: Hall, server: psutil.Process) -> None:
    while time.monotonic() < hall.end:
        with suppress(psutil.NoSuchProcess):
            family = [server, *server.children(recursive=True)]
            hall.resident.append(sum(each.memory_info().rss for each in family) / 1e6)
            hall.held.append(resident_mb(server.pid))
        await asyncio.sleep(0.2)


def report(targets: Targets, what: str, hall: Hall, most: float) -> None:
    waits = [seconds for seconds, _ in hall.waits]
    median, slow, slower, slowest = np.percentile(waits, (50, 95, 99, 100))
    late = Counter(name for seconds, name in hall.waits if seconds > most).most_common(5)
    print(
        f"{what}: {len(waits):,} answers, median {median:.3f} s, 99th percentile {slower:.2f} s, "
        f"longest {slowest:.1f} s. Past {most} s: {dict(late)}"
    )
    targets.check(f"{what}: errors", len(hall.errors), 0)
    targets.check(f"{what}: 95th percentile", slow, most, "s")
    targets.check(f"{what}: peak memory", max(hall.held), MOST_MB, "MB")


def a_class(hall: Hall, size: int) -> Iterable[Attendance]:
    yield from (visitors.search(hall, seed) for seed in range(2))
    yield from (visitors.explore(hall, random.Random(seed)) for seed in range(size - 2))


def exploring(targets: Targets, seconds: float) -> None:
    report(targets, "200 exploring", hold(seconds, lambda hall: a_class(hall, 200)), 1)


def crowded(targets: Targets, seconds: float) -> None:
    report(targets, "500 exploring", hold(seconds, lambda hall: a_class(hall, 500)), 1)


def disturbed(targets: Targets, seconds: float) -> None:
    rows, talks = visitors.largest_file(), [visitors.longest_talk(seed) for seed in range(4)]

    def attending(hall: Hall) -> Iterable[Attendance]:
        yield from a_class(hall, 200)
        yield visitors.upload(hall, rows)
        yield visitors.present(hall, talks)

    report(targets, "200 beside the heaviest work", hall := hold(seconds, attending), 1)
    targets.check("The first scene of 100, longest wait", max(hall.first_scenes), 2, "s")


def arriving(targets: Targets, _: float) -> None:
    hall = hold(25, lambda hall: (visitors.arrive(hall, seed / 10) for seed in range(200)))
    report(targets, "200 arriving in 20 s", hall, 3)


def editing(targets: Targets, seconds: float) -> None:
    hall = hold(seconds, lambda hall: (visitors.edit(hall, seed) for seed in range(30)))
    report(targets, "30 editors of 200 people", hall, 0.5)


def picture(targets: Targets, _: float) -> None:
    with streamlit_run() as server, sync_playwright() as playwright:
        page, sizes = launch_chromium(playwright).new_page(), []
        network = page.context.new_cdp_session(page)
        network.send("Network.enable")
        network.on("Network.loadingFinished", lambda sent: sizes.append(sent["encodedDataLength"]))
        # Counted before the websocket's compression, which the browser does not report.
        page.on("websocket", lambda ws: ws.on("framereceived", lambda got: sizes.append(len(got))))
        page.goto(f"{server.url}/?example=karate")
        page.wait_for_function("document.querySelector('.pnc-graph')?.view.frame", timeout=90_000)
    targets.check("Bytes until the first picture", sum(sizes) / 1e6, 1.5, "MB")


PARTS = {
    each.__name__: each for each in (exploring, crowded, disturbed, arriving, editing, picture)
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--seconds", type=float, default=120)
    args = parser.parse_args()
    with Targets() as table:
        for name in args.parts or PARTS:
            PARTS[name](table, args.seconds)
