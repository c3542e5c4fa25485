"""The stage's speed in Chromium: `python -m benchmarks.stage`."""

import statistics
import time

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.targets import Targets
from pnc.formats.writers import links_csv
from pnc.networks import example, generate
from tests.browser.driving import Server, go_to, launch_chromium, open_panel, settle

# From the key to the pixels: reading one back makes the browser finish painting the canvases.
STEP = """async () => {
    const started = performance.now();
    dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
    document.body.offsetHeight;
    for (const canvas of document.querySelectorAll(".pnc-stage canvas"))
        canvas.getContext("2d").getImageData(0, 0, 1, 1);
    return performance.now() - started;
}"""
# A price's button and then Post, or Start over once the game has ended.
MOVE = """() => {
    const [price] = document.querySelectorAll(".pnc-posting:not([hidden]) .pnc-prices button");
    price?.click();
    const started = performance.now();
    const next = price ? ".pnc-posting .pnc-primary" : ".pnc-moves :nth-child(2)";
    document.querySelector(next).click();
    document.body.offsetHeight;
    for (const canvas of document.querySelectorAll(".pnc-stage canvas"))
        canvas.getContext("2d").getImageData(0, 0, 1, 1);
    return performance.now() - started;
}"""
# From Enter in a weight's field until Python's new totals have been painted.
EDIT = """async (weight) => {
    const field = document.querySelector("input[aria-label^='Weight of']");
    const total = () => document.querySelector(".pnc-graph").view.frame.graph.nodes
        .reduce((sum, node) => sum + Number(node.worth), 0);
    const before = total();
    field.value = weight;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    const started = performance.now();
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    while (total() === before) await new Promise((resume) => setTimeout(resume, 2));
    document.querySelector(".pnc-graph canvas").getContext("2d").getImageData(0, 0, 1, 1);
    return performance.now() - started;
}"""
DRAWN = "count => document.querySelector('.pnc-graph')?.view.frame?.xs.length === count"
STEPS = 24


def newcomer(browser: Browser) -> Page:
    return browser.new_context(viewport={"width": 1440, "height": 900}).new_page()


def first_picture(browser: Browser, url: str) -> float:
    """With nothing in the browser's cache."""
    page = newcomer(browser)
    started = time.perf_counter()
    page.goto(url, wait_until="commit")
    page.wait_for_function(DRAWN, arg=6)
    seconds = time.perf_counter() - started
    page.context.close()
    return seconds


def upload(browser: Browser, url: str, count: int) -> tuple[Page, float]:
    """Build with a network of this size, and the seconds from choosing its file to its picture."""
    grown = generate("barabasi-albert", {"n": count, "beta": 3}, seed=1)
    market = (example("karate") if count == 34 else grown).market
    page = newcomer(browser)
    page.goto(f"{url}/build")
    page.wait_for_function(DRAWN, arg=6)
    settle(page)
    open_panel(page, "Upload")
    started = time.perf_counter()
    page.locator("input[type=file]").first.set_input_files(
        {"name": "links.csv", "mimeType": "text/csv", "buffer": links_csv(market)}
    )
    page.get_by_role("button", name="Use this network").click()
    page.wait_for_function(DRAWN, arg=count)
    seconds = time.perf_counter() - started
    settle(page)
    return page, seconds


def edit(page: Page) -> list[float]:
    """Milliseconds for each change of a weight, with a pause between them as for typing."""
    page.get_by_role("button", name="Tables").click()
    page.get_by_role("button", name="Links", exact=True).click()
    edits = []
    for weight in range(2, 2 + STEPS):
        edits.append(page.evaluate(EDIT, str(weight)))
        page.wait_for_timeout(1500)
    return edits


def step(page: Page) -> list[float]:
    """Milliseconds for each step on Play."""
    go_to(page, "Play")
    steps = []
    for _ in range(STEPS):
        steps.append(page.evaluate(STEP))
        page.wait_for_timeout(100)
    page.context.close()
    return steps


def sell(browser: Browser, url: str) -> list[float]:
    """Milliseconds for each of a seller's moves in the karate club."""
    page = newcomer(browser)
    page.goto(f"{url}/?example=karate")
    page.get_by_text("Be the seller").click()
    page.wait_for_selector(".pnc-prices button")
    settle(page)
    moves = []
    for _ in range(STEPS):
        moves.append(page.evaluate(MOVE))
        page.wait_for_timeout(100)
    page.context.close()
    return moves


def main() -> None:
    with Server() as server, sync_playwright() as playwright, Targets() as targets:
        browser = launch_chromium(playwright)
        _, *warm = (first_picture(browser, server.url) for _ in range(6))
        targets.check("First picture, median of 5", statistics.median(warm), 2, "s")
        for count, most in ((34, 16), (500, 50), (2000, 200)):
            page, seconds = upload(browser, server.url, count)
            slow = statistics.quantiles(step(page), n=10)[-1]
            targets.check(f"A step at {count:,} consumers, 90th percentile", slow, most, "ms")
        targets.check("2,000 consumers uploaded, laid out and drawn", seconds, 5, "s")
        edits = edit(page := upload(browser, server.url, 2000)[0])
        page.context.close()
        targets.check("An edit at 2,000 consumers, median", statistics.median(edits), 500, "ms")
        slow = statistics.quantiles(sell(browser, server.url), n=10)[-1]
        targets.check("A seller's move painted, 90th percentile", slow, 50, "ms")


if __name__ == "__main__":
    main()
