"""A contest on one hosted server: `python -m benchmarks.contest [--students N] [--seconds S]`.

Students arrive in the first half of the time, and submit in the second. The projector's lag runs
from a student pressing Submit until the projector lists the entry.
"""

import argparse
import gzip
import html
import json
import random
import re
import secrets
import time
import urllib.request
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from benchmarks.targets import Targets
from pnc.app.classroom.records import RECORDS
from tests.browser.driving import Server

SPARE_SECONDS = 5  # between the last student's Submit and the end of the time
RESEND_SECONDS = 15  # as in assets/classroom/attendance.js
PATIENCE_SECONDS = 120


class Browser:
    """Posts requests as assets/app/connection.js does, but always sends its own texts whole."""

    def __init__(self, url: str) -> None:
        self.url = url
        self.texts: dict[str, str] = {}
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        self.opener.addheaders = [("Accept-Encoding", "gzip")]

    def fetch(self, path: str, body: bytes | None = None) -> bytes:
        with self.opener.open(f"{self.url}/{path}", body, PATIENCE_SECONDS) as response:
            content: bytes = response.read()
            return gzip.decompress(content) if response.headers["Content-Encoding"] else content

    def ask(self, request: dict[str, Any]) -> Any:
        body = json.dumps({"request": request, "have": list(self.texts)}).encode()
        while "busy" in (
            answer := json.loads(self.fetch("pnc-request", body), object_hook=self._expanded)
        ):
            time.sleep(0.3)
        if "error" in answer:
            raise RuntimeError(answer["error"])
        return answer["reply"]

    def _expanded(self, item: dict[str, Any]) -> Any:
        return (
            self.texts.setdefault(item["$hash"], item.get("$text", "")) if "$hash" in item else item
        )


class Lecturer(Browser):
    def __init__(self, url: str) -> None:
        super().__init__(url)
        self.records: dict[str, str] = {}
        self.tab: dict[str, Any] = {"page": "teach", "base": url, "params": {}}
        self.tab["lists"] = {RECORDS: self.records}

    def projector(self, action: dict[str, str] | None = None) -> tuple[str, float]:
        """Its HTML, and the seconds until it is to ask again."""
        reply = self.ask(self.tab | {"action": action})
        self.tab |= {name: reply[name] for name in ("work", "params", "state")}
        self.records |= reply["writes"]
        return reply["view"]["html"], reply["poll"]


def watch(lecturer: Lecturer, plays: list[Future[float]]) -> dict[str, float]:
    """When each name first showed. It looks once more after the last student has finished."""
    seen: dict[str, float] = {}
    is_last = False
    while not is_last:
        is_last = all(each.done() for each in plays)
        shown, pause = lecturer.projector()
        for name in re.findall(r'"title":"([^"]+)","about":"Remove', html.unescape(shown)):
            seen.setdefault(name, time.monotonic())
        time.sleep(pause)
    return seen


def some_prices(game: Any, chance: random.Random) -> list[str]:
    state, prices = game["states"][game["start"]], []
    while state["prices"]:
        branch = chance.choice(state["branches"])
        state = game["states"][branch["next"]]
        prices.append(branch["price"])
    return prices


def play(url: str, code: str, name: str, start: float, seconds: float) -> float:
    """When the student pressed Submit."""
    phone, chance = Browser(url), random.Random(name)
    ticket = {"version": 1, "code": code, "token": secrets.token_hex(16), "nickname": name}

    def attend(**changes: object) -> Any:
        view = phone.ask({"page": "join", "code": code, "ticket": ticket | changes})["view"]
        if view["error"]:
            raise RuntimeError(view["error"])
        return view

    time.sleep(chance.uniform(0, seconds / 2))
    phone.fetch(phone.fetch("join").decode().partition(' src="')[2].partition('"')[0])
    view = attend(heat="", prices=[], submitted=False)
    entry = {"heat": view["seat"]["game"], "prices": some_prices(json.loads(view["game"]), chance)}
    due = start + chance.uniform(seconds / 2, seconds - SPARE_SECONDS)
    time.sleep(max(0, due - time.monotonic()))
    pressed = time.monotonic()
    attend(**entry, submitted=True)
    while time.monotonic() + RESEND_SECONDS < start + seconds:
        time.sleep(RESEND_SECONDS)
        attend(**entry, submitted=True)
    return pressed


def contest(targets: Targets, url: str, students: int, seconds: float) -> None:
    names, lecturer = [f"Student {number}" for number in range(students)], Lecturer(url)
    lecturer.projector({"do": "open room"})
    code, start = lecturer.tab["params"]["room"], time.monotonic()
    with ThreadPoolExecutor(students) as pool:
        plays = {name: pool.submit(play, url, code, name, start, seconds) for name in names}
        seen = watch(lecturer, list(plays.values()))
    errors = [each.exception() for each in plays.values() if each.exception()]
    lags = [at - plays[name].result() for name, at in seen.items() if not plays[name].exception()]
    targets.check(f"{students} students: errors", len(errors), 0)
    targets.check("Entries lost", students - len(seen), 0)
    last = max(seen.values(), default=start)
    targets.check("Until the last entry showed", last - start, seconds, "s")
    targets.check("The projector's longest lag", max(lags, default=0), 2, "s")
    print(*errors[:3], sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--seconds", type=int, default=60)
    given = parser.parse_args()
    with Server(PNC_PROFILE="hosted") as server, Targets() as targets:
        contest(targets, server.url, given.students, given.seconds)


if __name__ == "__main__":
    main()
