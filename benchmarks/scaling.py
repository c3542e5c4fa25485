"""How time grows with the number of links: `python -m benchmarks.scaling [PART...] [--full]`."""

import argparse
import multiprocessing
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from playwright.sync_api import Browser, sync_playwright

import pnc
from benchmarks.large import SHAPES, TEMPLATES, file_parts
from benchmarks.targets import Targets
from pnc.files import scenario_files
from pnc.formats import EXTENSIONS, read_network
from pnc.formats.writers import links_csv
from pnc.model.limits import DRAWN_CONSUMERS
from pnc.model.market import Market
from pnc.pseudonyms import with_pseudonyms
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views.figures.table import board_table
from pnc.views.figures.table_writers import TABLE_WRITERS
from tests.browser.driving import Server, launch_chromium, open_panel, settle

SIZES = (10_000, 100_000, 1_000_000)
MOST_GROWTH = 20  # for ten times the links: n log n gives 12.5, n√n 32 and n² 100
BRIEFEST = 0.05  # seconds; a shorter time is mostly noise, and counts as this
MOST_SECONDS = {"Read CSV": 10, "Greedy": 5}
MOST_MB = 1000  # for reading and greedy
DRAWN = "([part, count]) => document.querySelector(part)?.view.frame?.xs.length === count"


def export(extension: str, market: Market) -> object:
    return scenario_files(Scenario(market), Path(f"network{extension}"), seconds=0)


JOBS: dict[str, Callable[[Market], object]] = {
    "Greedy": lambda market: pnc.solve(market, "greedy"),
    "Single price": lambda market: pnc.solve(market, "single"),
    "Pseudonyms": lambda market: with_pseudonyms(Scenario(market, title="links.csv")),
    **{
        f"Export {extension}": partial(export, extension)
        for extension in (".json", *EXTENSIONS, ".html", ".svg", ".tex")
    },
    "Table": lambda market: TABLE_WRITERS["text"].write(
        board_table(pnc.solve(market, "greedy").run, NO_STORY)
    ),
}
MAY_REFUSE = ("Export .tex", "Table")
FOR_EACH_SHAPE = ("Greedy", "Single price", "Pseudonyms", "Export .json", "Export .html", "Table")


class Timed(NamedTuple):
    seconds: float
    megabytes: float = 0  # the most that the process held
    refused: bool = False


def in_fresh_process(work: Callable[..., Timed], *arguments: Any) -> Timed:
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["pnc.files", "pnc.views.player", "playwright.sync_api"])
    with ProcessPoolExecutor(1, context) as pool:
        return pool.submit(work, *arguments).result()


def timed(work: Callable[[], object], may_refuse: bool = False) -> Timed:
    """The lower of CPU and wall-clock time: fair to threads and on a busy machine."""
    wall, cpu, refused = time.perf_counter(), time.process_time(), False
    try:
        work()
    except pnc.PncError:
        if not (refused := may_refuse):
            raise
    seconds = min(time.perf_counter() - wall, time.process_time() - cpu)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return Timed(seconds, peak / (1e6 if sys.platform == "darwin" else 1e3), refused)


def time_job(name: str, market: Market) -> Timed:
    return timed(partial(JOBS[name], market), name in MAY_REFUSE)


def time_reading(data: bytes, links: int) -> Timed:
    def read() -> None:
        if (found := read_network(data).market.links) != links:
            raise ValueError(f"Read {found:,} links of {links:,}.")

    return timed(read)


def time_opening(browser: Browser, url: str, market: Market) -> Timed:
    """From choosing the file on Build, through its picture there, to the picture on Play."""
    count = min(len(market.names), DRAWN_CONSUMERS)
    with browser.new_context() as context, tempfile.TemporaryDirectory() as folder:
        (file := Path(folder) / "links.csv").write_bytes(network_file("CSV", market))
        page = context.new_page()
        page.set_default_timeout(300_000)
        page.goto(f"{url}/build")
        settle(page)
        open_panel(page, "Upload")
        started = time.perf_counter()
        page.locator("input[type=file]").first.set_input_files(file)
        page.get_by_role("button", name="Use this network").click()
        page.wait_for_function(DRAWN, arg=[".pnc-graph", count], polling=50)
        page.locator(".st-key-nav").get_by_role("link", name="Play").click()
        page.wait_for_function(DRAWN, arg=[".pnc-stage .pnc-graph", count], polling=50)
        return Timed(time.perf_counter() - started)


def network_file(name: str, market: Market) -> bytes:
    return "".join(file_parts(TEMPLATES[name], market)).encode()


@cache
def random_market(links: int) -> Market:
    return SHAPES["random"](links)


Row = tuple[str, Mapping[str, list[Timed]]]  # its title, and each of its jobs' times by size


def reading(full: bool) -> Iterator[Row]:
    for name in TEMPLATES:
        times = [
            in_fresh_process(time_reading, network_file(name, random_market(links)), links)
            for links in (SIZES if full or name == "CSV" else SIZES[:2])
        ]
        yield f"Read {name}", {"": times}


def jobs(full: bool) -> Iterator[Row]:
    for name in JOBS:
        sizes = SIZES if full or name != "Export .xlsx" else SIZES[:2]
        yield name, {"": [in_fresh_process(time_job, name, random_market(each)) for each in sizes]}


def app(_: bool) -> Iterator[Row]:
    with Server(PNC_PROFILE="local") as server, sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        times = [time_opening(browser, server.url, random_market(links)) for links in SIZES]
    yield "Open in the app", {"": times}


def shapes(_: bool) -> Iterator[Row]:
    for shape in (each for each in SHAPES if each != "random"):
        markets = [SHAPES[shape](links) for links in SIZES[:2]]
        times = {"Read": [in_fresh_process(time_reading, links_csv(m), m.links) for m in markets]}
        for name in FOR_EACH_SHAPE:
            times[name] = [in_fresh_process(time_job, name, market) for market in markets]
        yield f"Shape: {shape}", times


def growth(times: list[Timed]) -> float:
    return max(large.seconds / max(small.seconds, BRIEFEST) for small, large in pairwise(times))


def print_row(title: str, by_job: Mapping[str, list[Timed]]) -> bool:
    """Shows the job that grows fastest, and returns whether that is too fast."""
    job, times = max(by_job.items(), key=lambda each: growth(each[1]))
    cells = [f"{each.seconds:.2f} s{', refused' if each.refused else ''}" for each in times]
    cells += [""] * (len(SIZES) - len(times))
    missed = growth(times) > MOST_GROWTH
    cells.append(f"{growth(times):.1f}×{' MISSED' if missed else ''}")
    print(f"| {title}{f' ({job})' if job else ''} | {' | '.join(cells)} |", flush=True)
    return missed


def main() -> None:
    parts = {each.__name__: each for each in (reading, jobs, app, shapes)}
    parser = argparse.ArgumentParser()
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--full", action="store_true", help="take every format to a million links")
    args = parser.parse_args()
    if not set(args.parts) <= set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    print(f"| Links | {' | '.join(f'{links:,}' for links in SIZES)} | Growth |\n|---|{'--:|' * 4}")
    missed, largest = 0, {}
    for part in args.parts or parts:
        for title, by_job in parts[part](args.full):
            missed += print_row(title, by_job)
            if len(times := by_job.get("", [])) == len(SIZES):
                largest[title] = times[-1]
    print()
    with Targets() as targets:
        targets.missed += missed
        for title, each in largest.items():
            if title in MOST_SECONDS:
                targets.check(f"{title}, a million links", each.seconds, MOST_SECONDS[title], "s")
            if title.startswith(("Read", "Greedy")):
                targets.check(f"{title}, peak memory", each.megabytes, MOST_MB, "MB")


if __name__ == "__main__":
    main()
