"""A lecture hall on one hosted server: `python -m benchmarks.load [--seconds S] [PART]...`.

docs/benchmarks.md describes each part.
"""

import argparse
import asyncio
import random
import statistics
import time
from collections.abc import Callable, Coroutine, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

import psutil
from playwright.sync_api import sync_playwright

from benchmarks import visitors
from benchmarks.targets import Targets
from benchmarks.visitors import Hall
from tests.browser.driving import Server, launch_chromium, streamlit_run

Attendance = Coroutine[Any, Any, None]


def hold(seconds: float, attending: Callable[[Hall], Iterable[Attendance]]) -> Hall:
    async def together(hall: Hall, server: psutil.Process) -> None:
        asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(250))  # one for each
        await visitors.warm_up(hall)
        hall.end = time.monotonic() + seconds
        await asyncio.gather(watch(hall, server), *attending(hall))

    with Server(PNC_PROFILE="hosted") as server:
        hall, process = Hall(server.port), psutil.Process(server.process.pid)
        asyncio.run(together(hall, process))
        spent = sum(process.cpu_times()[:2])
    print(*hall.errors[:3], sep="\n")
    print(
        f"{len(hall.waits):,} answers, median {statistics.median(hall.waits):.3f} s; the server's "
        f"process used {spent:.0f} s of CPU; peak memory {max(hall.memory):.0f} MB, "
        f"{hall.memory[-1]:.0f} MB at the end."
    )
    return hall


async def watch(hall: Hall, server: psutil.Process) -> None:
    while time.monotonic() < hall.end:
        with suppress(psutil.NoSuchProcess):
            family = [server, *server.children(recursive=True)]
            hall.memory.append(sum(each.memory_info().rss for each in family) / 1e6)
        await asyncio.sleep(0.2)


def report(targets: Targets, what: str, hall: Hall, most: float) -> None:
    slow = statistics.quantiles(hall.waits, n=20)[-1]
    targets.check(f"{what}: errors", len(hall.errors), 0)
    targets.check(f"{what}: 95th percentile", slow, most, "s")


def exploring(targets: Targets, seconds: float) -> None:
    def attending(hall: Hall) -> Iterable[Attendance]:
        yield from (visitors.search(hall, seed) for seed in range(2))
        yield from (visitors.explore(hall, random.Random(seed)) for seed in range(198))

    report(targets, "200 visitors", hold(seconds, attending), 1)


def arriving(targets: Targets, _: float) -> None:
    hall = hold(25, lambda hall: (visitors.arrive(hall, seed / 10) for seed in range(200)))
    report(targets, "200 arriving in 20 s", hall, 3)


def editing(targets: Targets, seconds: float) -> None:
    hall = hold(seconds, lambda hall: (visitors.edit(hall, seed) for seed in range(30)))
    report(targets, "30 editors of 200 people", hall, 0.5)


def memory(targets: Targets, seconds: float) -> None:
    def attending(hall: Hall) -> Iterable[Attendance]:
        yield from (visitors.search(hall, seed) for seed in range(2))
        yield visitors.load_the_largest(hall)

    hall = hold(seconds, attending)
    targets.check("Two searches and the largest network: errors", len(hall.errors), 0)
    targets.check("Two searches and the largest network: peak", max(hall.memory), 690, "MB")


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


PARTS = {each.__name__: each for each in (exploring, arriving, editing, memory, picture)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--seconds", type=float, default=120)
    args = parser.parse_args()
    with Targets() as table:
        for name in args.parts or PARTS:
            PARTS[name](table, args.seconds)
