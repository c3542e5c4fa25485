"""A lecturer and phones that speak to a real server, for the benchmarks of both kinds of room."""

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
from collections.abc import Collection
from concurrent.futures import Future
from typing import Any

from pnc.app.classroom.kinds import KINDS, KindName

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
    def __init__(self, url: str, kind: KindName) -> None:
        """It opens a room on the opening example."""
        super().__init__(url)
        self.records: dict[str, str] = {}
        self.tab: dict[str, Any] = {"page": "teach", "base": url, "params": {}}
        self.tab["lists"] = {
            each.archive.prefix: self.records if each.name == kind else {}
            for each in KINDS.values()
        }
        self.code: str = self.do({"do": "open room", "kind": kind})["params"]["room"]
        self.game_name = f"{KINDS[kind].archive.prefix}{self.code} 1"

    def do(self, action: dict[str, str] | None = None) -> Any:
        reply = self.ask(self.tab | {"action": action})
        self.tab |= {name: reply[name] for name in ("work", "params", "state")}
        self.records |= reply["writes"]
        return reply

    @property
    def game(self) -> Any:
        """The record of the first game."""
        return json.loads(self.records[self.game_name])

    def results(self) -> list[dict[str, str]]:
        """The rows of the downloaded file."""
        file = self.do({"do": "download results"})["view"]["file"]
        return list(
            csv.DictReader(base64.b64decode(file["base64"]).decode("utf-8-sig").splitlines())
        )

    def watch(self, state: str, plays: Collection[Future[float]]) -> dict[str, float]:
        """When each name first showed in this state. It looks once more after the last play."""
        seen: dict[str, float] = {}
        is_last = False
        while not is_last:
            is_last = all(each.done() for each in plays)
            reply = self.do()
            shown = html.unescape(reply["view"]["html"])
            for name in re.findall(f'"title":"([^"]+)","about":"[^"]*{state}', shown):
                seen.setdefault(name, time.monotonic())
            time.sleep(reply["poll"])
        return seen


class Phone(Browser):
    poll_seconds = 4.0, 5.0  # between these, as in assets/classroom/room/attendance.js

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
        while (pause := chance.uniform(*self.poll_seconds)) < due - time.monotonic():
            time.sleep(pause)
            self.attend()
        time.sleep(max(0, due - time.monotonic()))
