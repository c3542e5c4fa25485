"""A contest on one hosted server: `python -m benchmarks.contest [--students N] [--seconds S]`.

Students arrive in the first half of the time, and submit in the second. The projector's lag runs
from a student pressing Submit until the projector lists the entry. Phones poll throughout, and at
the end the game is closed and its results are compared with what each student sent.
"""

import argparse
import base64
import csv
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
from pnc.app.classroom.contest.records import RECORDS
from pnc.model.limits import ROOM_PLAYERS
from tests.browser.driving import Server

SPARE_SECONDS = 5  # between the last student's Submit and the end of the time
POLL_SECONDS = 4, 5  # between these, as in assets/classroom/attendance.js
PATIENCE_SECONDS = 120


class Browser:
    """Posts requests as assets/app/connection.js does, but always sends its own texts whole."""

    def __init__(self, url: str) -> None:
        self.url = url
        self.refusals = 0  # answers that said the server was busy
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
            self.refusals += 1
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
        self.tab["lists"] = {RECORDS: self.records, "pnc-progress:market:": {}}

    def do(self, action: dict[str, str] | None = None) -> Any:
        reply = self.ask(self.tab | {"action": action})
        self.tab |= {name: reply[name] for name in ("work", "params", "state")}
        self.records |= reply["writes"]
        return reply

    def results(self) -> dict[str, list[str]]:
        """Each nickname's prices, from the file."""
        file = self.do({"do": "download results"})["view"]["file"]
        rows = csv.DictReader(base64.b64decode(file["base64"]).decode("utf-8-sig").splitlines())
        return {row["nickname"]: row["prices"].split() for row in rows}


class Phone(Browser):
    def __init__(self, url: str, code: str, nickname: str) -> None:
        super().__init__(url)
        self.ticket: dict[str, Any] = {"version": 2, "code": code, "token": secrets.token_hex(16)}
        self.ticket |= {"nickname": nickname, "heat": "", "prices": [], "submitted": False}

    def attend(self) -> None:
        request = {"page": "join", "code": self.ticket["code"], "ticket": self.ticket}
        self.view = self.ask(request)["view"]
        if self.view["error"]:
            raise RuntimeError(self.view["error"])

    def poll_until(self, due: float, chance: random.Random) -> None:
        while (pause := chance.uniform(*POLL_SECONDS)) < due - time.monotonic():
            time.sleep(pause)
            self.attend()
        time.sleep(max(0, due - time.monotonic()))

    def submit(self, chance: random.Random) -> None:
        """Sell to the end, at prices chosen by chance."""
        game = json.loads(self.view["seat"]["sale_map"])
        state, prices = game["states"][game["start"]], []
        while state["prices"]:
            branch = chance.choice(state["branches"])
            state = game["states"][branch["next"]]
            prices.append(branch["price"])
        self.ticket |= {"heat": self.view["seat"]["game"], "prices": prices, "submitted": True}
        self.attend()


def watch(lecturer: Lecturer, plays: list[Future[float]]) -> dict[str, float]:
    """When each name first showed. It looks once more after the last student has finished."""
    seen: dict[str, float] = {}
    is_last = False
    while not is_last:
        is_last = all(each.done() for each in plays)
        reply = lecturer.do()
        shown = html.unescape(reply["view"]["html"])
        for name in re.findall(r'"title":"([^"]+)","about":"Finished', shown):
            seen.setdefault(name, time.monotonic())
        time.sleep(reply["poll"])
    return seen


def play(phone: Phone, start: float, seconds: float) -> float:
    """When the student pressed Submit."""
    chance = random.Random(phone.ticket["nickname"])
    time.sleep(chance.uniform(0, seconds / 2))
    phone.fetch(phone.fetch("join").decode().partition(' src="')[2].partition('"')[0])
    phone.attend()
    phone.poll_until(start + chance.uniform(seconds / 2, seconds - SPARE_SECONDS), chance)
    pressed = time.monotonic()
    phone.submit(chance)
    phone.poll_until(start + seconds, chance)
    return pressed


def contest(targets: Targets, url: str, students: int, seconds: float) -> None:
    lecturer = Lecturer(url)
    code = lecturer.do({"do": "open room"})["params"]["room"]
    phones = {name: Phone(url, code, name) for name in map("Student {}".format, range(students))}
    with ThreadPoolExecutor(students) as pool:
        start = time.monotonic()
        plays = {name: pool.submit(play, phone, start, seconds) for name, phone in phones.items()}
        seen = watch(lecturer, list(plays.values()))
    errors = [each.exception() for each in plays.values() if each.exception()]
    lags = [at - plays[name].result() for name, at in seen.items() if not plays[name].exception()]
    targets.check(f"{students} students: errors", len(errors), 0)
    game = json.loads(lecturer.records[f"{RECORDS}{code} 1"])["key"]
    lecturer.do({"do": "close game", "game": game})
    results = lecturer.results()
    lost = [name for name, phone in phones.items() if results.get(name) != phone.ticket["prices"]]
    targets.check("Entries lost or changed", len(lost), 0)
    last = max(seen.values(), default=start)
    targets.check("Until the last entry showed", last - start, seconds, "s")
    targets.check("The projector's longest lag", max(lags, default=0), 2, "s")
    print(*errors[:3], sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=ROOM_PLAYERS)
    parser.add_argument("--seconds", type=int, default=60)
    given = parser.parse_args()
    with Server(PNC_PROFILE="hosted") as server, Targets() as targets:
        contest(targets, server.url, given.students, given.seconds)


if __name__ == "__main__":
    main()
