"""Starting the app and Chromium, and driving a page. The benchmarks use this too."""

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

from pnc.app.pages import PAGES

ROOT = Path(__file__).parents[2]
REAL_FILES = ROOT.parent / "shared" / "files" / "real"
PROJECTOR, LAPTOP, PHONE = (1024, 768), (1440, 900), (390, 844)
POST = "**/pnc-request"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
# Even headless, each window loads these two pages. They cost a third of a visit's CPU time.
ADDRESS_BAR = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"]

# Streamlit's page looks idle between sending something and hearing that a run has begun.
WATCH_REQUESTS = """
const { send } = WebSocket.prototype;
WebSocket.prototype.send = function (...given) {
  window.askedAt = Date.now();
  for (const type of ["message", "close"])
    this.addEventListener(type, () => (window.askedAt = 0), { once: true });
  return send.apply(this, given);
};"""

expect.set_options(timeout=30_000)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for_health(url):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for _ in range(600):
        try:
            return opener.open(f"{url}/_stcore/health", timeout=5).close()
        except OSError:
            time.sleep(0.1)
    raise TimeoutError(f"Nothing answered at {url}")


class Server:
    """`pnc app` on loopback, started from an empty folder."""

    def __init__(self, command=(sys.executable, "-m", "pnc"), path="", **environment):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}{path}"
        self.command = [*command, "app", "--port", str(self.port), "--no-browser"]
        self.environment = os.environ | {"PYTHONPATH": str(ROOT)} | environment
        self.scratch = tempfile.TemporaryDirectory()
        self.folder = Path(self.scratch.name)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        self.scratch.cleanup()

    def start(self):
        self.process = subprocess.Popen(
            self.command, cwd=self.folder, env=self.environment, stdout=subprocess.DEVNULL
        )
        wait_for_health(self.url)

    def stop(self):
        self.process.kill()
        self.process.wait()


def streamlit_run(**environment):
    """Plain `streamlit run app.py` on loopback, with the limits that it chooses itself."""
    server = Server(**environment)
    server.environment.pop("PNC_PROFILE", None)
    flags = ["--server.headless=true", "--server.address=127.0.0.1", f"--server.port={server.port}"]
    server.command = [sys.executable, "-m", "streamlit", "run", str(ROOT / "app.py"), *flags]
    return server


def launch_chromium(playwright):
    """The Chromium on PATH, or else the one that `playwright install chromium` fetched."""
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    # Only the last --disable-features counts, so ours must repeat Playwright's own.
    with playwright.chromium.launch(executable_path=path, args=QUIET) as plain:
        command = plain.new_browser_cdp_session().send("SystemInfo.getInfo")["commandLine"]
    disabled = ",".join([*re.findall(r"--disable-features=([\w,]+)", command), *ADDRESS_BAR])
    return playwright.chromium.launch(
        executable_path=path, args=[*QUIET, f"--disable-features={disabled}"]
    )


def settle(page):
    """Wait until the server has answered and the page has stopped changing."""
    page.wait_for_function(
        """() => {
            const isDrawn = document.querySelector(".pnc-phone")  // /join has no Streamlit
                || (document.querySelector("[data-test-script-state=notRunning]")
                    && document.querySelector(".pnc-page[aria-busy=false]"));
            const busy = !isDrawn
                || Date.now() - window.askedAt < 5000  // some requests get no answer
                || !document.documentElement.dataset.pncTheme
                || document.querySelector(".pnc [aria-busy=true], .pnc[aria-busy=true]");
            window.calm = busy ? 0 : (window.calm ?? 0) + 1;
            return window.calm > 5 && !(window.calm = 0);
        }""",
        polling=60,
        timeout=90_000,
    )


@contextmanager
def holding_requests(page):
    """The page's requests reach the server only when the block ends."""
    held, is_holding = [], True
    page.route(POST, lambda route: held.append(route) if is_holding else route.continue_())
    yield
    is_holding = False
    for route in held:
        route.continue_()


def go_to(page, title):
    """By the navigation, and from there to a page that it does not list."""
    if under := PAGES[title.lower()].under:
        go_to(page, under.capitalize())
    home = page.locator(".pnc-page" if under else ".st-key-nav")
    home.get_by_role("link", name=title).first.click()
    expect(page).to_have_title(f"{title} · PNC")
    settle(page)


def choose(page, label, option):
    """Pick from a select box."""
    page.get_by_role("combobox", name=label).select_option(label=option)
    settle(page)


def from_menu(page, menu, choice):
    """Pick from the menu with this title."""
    page.locator(f"[data-pnc-name='{menu}']").click()
    page.get_by_role("dialog", name=menu).get_by_text(choice, exact=True).click()
    settle(page)


def from_more(page, *choices):
    """Pick from the stage's More menu, and then from any menu that this opens."""
    page.get_by_role("button", name="More", exact=True).click()
    for choice in choices:
        page.locator("dialog[open]").get_by_text(choice, exact=True).click()


def status(page):
    return page.locator(".pnc-stage [role=status]")


def press(page, key, times=1):
    for _ in range(times):
        page.keyboard.press(key)


def drawn(page, pane=0):
    """What a canvas shows: for each name, its place on the page and in the layout, and its look."""
    canvas = page.locator(".pnc-graph").nth(pane)
    page.wait_for_function("root => root.view.frame", arg=canvas.element_handle())
    return canvas.evaluate(
        """root => {
            const { frame, look } = root.view, box = root.view.surface.getBoundingClientRect();
            return Object.fromEntries(frame.graph.nodes.map((node, index) => [node.label, {
                x: box.left + frame.xs[index], y: box.top + frame.ys[index], at: [node.x, node.y],
                value: look.texts?.[index] ?? node.worth,
                state: ["waiting", "buying", "owner", "tempted"][look.states?.[index] ?? 0],
                labelled: frame.names.some((label) => label.node === index),
            }]));
        }"""
    )


def in_state(page, state, pane=0):
    return sorted(name for name, node in drawn(page, pane).items() if node["state"] == state)


def open_panel(page, name):
    """One of Build's, unless it is open."""
    if page.get_by_role("button", name=f"Close {name}").is_visible():
        return
    if name == "Upload":
        page.get_by_role("button", name=name, exact=True).click()
        settle(page)
    else:
        from_menu(page, "More ways to build", name)


def give_file(page, name, content, slot=0):
    """Slot 0 takes the network and slot 1 the values."""
    open_panel(page, "Upload")
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.locator(".pnc-file input").nth(slot).set_input_files(file)
    settle(page)


def upload(page, name, content):
    """Give a table, and take its draft as it is."""
    give_file(page, name, content)
    page.get_by_role("button", name="Use this network").click()
    settle(page)


@contextmanager
def downloading(page):
    """Yields a list that holds the downloaded file's path once the block has ended."""
    paths = []
    with page.expect_download() as download:
        yield paths
    paths.append(Path(download.value.path()))
