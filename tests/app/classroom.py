"""A lecturer and students, with no browser."""

import csv
import io
import json
import re
import secrets

from pnc.app import pages
from pnc.app.classroom import actions
from pnc.app.classroom.contest.actions import close_game
from pnc.app.classroom.room.rooms import Rooms
from pnc.formats import link
from pnc.model.market import Market
from pnc.scenario import Scenario
from tests.app.browser import Tab, new_server

WELCOME = "Earn as much as you can."
LINKS = [("A", "B", 1), ("B", "C", 1), ("C", "D", 1), ("B", "E", 1)]


class Clock:
    time = 1_000_000.0

    def __call__(self):
        return self.time


def timed_server(clock):
    server = new_server()
    server.singles[Rooms] = Rooms(clock)
    return server


def teach_with(links):
    """The address of Teach with this network open."""
    return f"/teach?s={link.encode(Scenario(Market.from_links(links)))}"


class Projector(Tab):
    """A tab that runs a room."""

    def __init__(self, address, storage=None, server=None, **facts):
        self.clock = Clock()
        super().__init__(address, storage, server or timed_server(self.clock), **facts)

    def restart(self):
        self.server = timed_server(self.clock)

    def screen(self):
        """What the projector shows now, as a dictionary."""
        self.poll()
        code, number = re.search(r"Room (\w+), game (\d+)", self.text).groups()
        shown = {"code": code, "number": int(number), "hidden": "Show names" in self.text}
        shown["players"] = self.menu("Players")
        for part in self.reply.view.parts:
            shown |= self.part(part.key)
        if lobby := self.html.select_one(".pnc-lobby"):
            counts = [int(each.text) for each in lobby("b")]
            shown |= dict(zip(("joined", "finished"), counts, strict=True))
            shown |= {"link": lobby.a["href"], "address": lobby.a.text, "qr": lobby.img["src"]}
        menu = self.menu("Timer" if lobby else "Run again")
        action = next(iter(menu.values()))["action"]
        return shown | {"open": bool(lobby), "game": action.get("game") or action["after"]}

    def close(self):
        self.do(close_game(self.screen()["game"]))

    def slides(self):
        self.poll()
        return {each["title"]: each for each in self.part("slides")["slides"]}

    def tally(self, title):
        return [(row["label"], row["figure"]) for row in self.slides()[title]["rows"]]

    def results(self):
        _, content = self.download(actions.download_results())
        return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


class Lecturer(Projector):
    """A tab that has opened a room."""

    def __init__(self, server=None, links=LINKS, **facts):
        super().__init__(teach_with(links), server=server, **facts)
        self.choose("Open a room", "Students are the sellers")
        self.code = self.held["params"].get("room")


class Student:
    """A phone that asks whichever server the lecturer's tab now has."""

    def __init__(self, lecturer, nickname, code=None):
        self.lecturer, self.code = lecturer, code or lecturer.code
        self.ticket = {"version": 2, "code": self.code, "token": secrets.token_hex(16)}
        self.ticket |= {"nickname": nickname, "heat": "", "prices": [], "submitted": False}
        self.ask()

    def ask(self, **more):
        request = {"page": "join", "code": self.code, "ticket": self.ticket} | more
        self.screen = pages.answer(self.lecturer.server, json.loads(json.dumps(request)))["view"]
        if (seat := self.screen["seat"]) and seat["entry"] is not None:
            self.ticket |= {"prices": seat["entry"], "receipt": seat["receipt"]}
        return self.screen["error"] or self.screen["seat"]["says"]

    def submit(self, *prices):
        game, prices = self.screen["seat"]["game"], list(map(str, prices))
        self.ticket |= {"heat": game, "prices": prices, "submitted": True}
        return self.ask()


def played(**entries):
    lecturer = Lecturer()
    students = [Student(lecturer, name) for name in entries]
    for student, prices in zip(students, entries.values(), strict=True):
        student.submit(*prices)
    return lecturer, *students
