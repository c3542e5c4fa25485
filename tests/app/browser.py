"""A stand-in for assets/app/client.js, so that the app can be tested as plain functions."""

import base64
import copy
import itertools
import json
from dataclasses import replace
from urllib.parse import parse_qsl, urlencode, urlsplit

import msgspec
from bs4 import BeautifulSoup

from pnc.app import pages
from pnc.app.shared.messages import Reply
from pnc.formats import link
from pnc.model.errors import PncError
from pnc.model.limits import limits
from pnc.server.cache import Cache
from pnc.server.jobs import Jobs
from pnc.server.services import Services

_numbers = itertools.count(1)


class Enough(Exception):
    pass


class HeldJobs(Jobs):
    """Jobs that run in this process, and only when the test says so."""

    def __init__(self, most):
        super().__init__(most)
        self.launched = []

    def _launch(self, key, job, task):
        self.launched.append((key, job, task))

    @property
    def active(self):
        return [job for _, job, _ in self.launched if job.is_active]

    def run(self, reports=None):
        """Run each active job to its end, or only until it has made this many reports."""
        for key, job, task in self.launched[:]:
            if job.is_active:
                self._run(key, job, task, reports)

    def _run(self, key, job, task, reports):
        made, job.status = itertools.count(1), "running"

        def report(each):
            task.progress.receive(each)
            if next(made) == reports:
                raise Enough

        try:
            task.work(*task.arguments, report)
        except Enough:
            return
        except PncError as error:
            self._end(key, job, "failed", str(error))
        self._end(key, job, "done")


def new_server(**changed_limits):
    most = replace(limits(), **changed_limits)
    return Services(most, Cache(most.cache_mb), HeldJobs(most))


class Tab:
    """One tab. Tabs that are given the same `storage` are in one browser.

    A restart is `tab.server = new_server()`. Everything passes through JSON, as it really does.
    """

    def __init__(self, address="/", storage=None, server=None, **facts):
        url = urlsplit(address)
        self.storage = {} if storage is None else storage
        self.server = server or new_server()
        self.facts = {"tab": f"tab {next(_numbers)}", "base": "https://pnc.example"} | facts
        self.page, self.work, self.pages, self.histories = url.path[1:] or "play", None, {}, {}
        self.held["params"] = dict(parse_qsl(url.query, keep_blank_values=True))
        self.refresh()

    @property
    def held(self):
        """The page's params, state, fields and reads."""
        blank = {"params": {}, "state": {}, "fields": {}, "reads": []}
        return self.pages.setdefault(self.page, blank)

    def refresh(self):
        return self.do(None)

    def poll(self):
        return self.do(None, is_poll=True)

    def reload(self):
        """A reload keeps all of the tab but its undo histories."""
        self.histories = {}
        return self.refresh()

    def go(self, page):
        if leaving := self.reply.on_leaving.get(page):
            self.do(leaving)
        self.page = page
        return self.refresh()

    def do(self, action, **facts):
        """Send an action, as a struct or a dict. Returns the reply."""
        action = msgspec.to_builtins(action)
        history = way = None
        if action and action["do"] in ("undo", "redo"):
            way, name = action["do"], action["history"]
            history = self.histories.get(name)
            if not (history and history[way]):
                return self.refresh()
            restore = f"restore {name.split()[0]}"
            action = {"do": restore, "history": name, "snapshot": history[way].pop()}
        self.reply = reply = self._ask(action, facts)
        assert pages.FAILED not in reply.view.html
        for name, text in reply.writes.items():
            self.storage.pop(name, None) if text is None else self.storage.update({name: text})
        self.work = reply.work
        self.held.update(params=reply.params, state=reply.state, reads=reply.reads)
        for name in reply.cleared:
            self.held["fields"].pop(name, None)
        if reply.undo and history:
            history["redo" if way == "undo" else "undo"].append(reply.undo.snapshot)
        elif reply.undo:
            history = self.histories.setdefault(reply.undo.history, {"undo": []})
            history.update(undo=[*history["undo"], reply.undo.snapshot], redo=[])
        if reply.go not in (None, self.page):
            self.page = reply.go
            self.refresh()
        return reply

    def _ask(self, action, facts):
        key = self.work.network.key if self.work else self.held["params"].get("saved")
        reads = [*self.held["reads"], *([f"pnc-network:{key}"] if key else [])]
        while True:
            self.request = self.facts | facts | {"page": self.page, "action": action}
            self.request |= {name: self.held[name] for name in ("params", "state", "fields")}
            self.request |= {
                "work": self.work,
                "now": next(_numbers),
                "records": {name: self.storage.get(name) for name in reads if name[-1] != ":"},
                "lists": {prefix: self._listed(prefix) for prefix in reads if prefix[-1] == ":"},
            }
            self.request = msgspec.json.decode(msgspec.json.encode(self.request))
            answer = pages.answer(self.server, copy.deepcopy(self.request))
            if "needs" not in answer:
                return msgspec.json.decode(msgspec.json.encode(answer), type=Reply)
            assert answer["needs"] not in reads
            reads.append(answer["needs"])

    def _listed(self, prefix):
        def without_code(text):
            try:
                return json.dumps({k: each for k, each in json.loads(text).items() if k != "code"})
            except (ValueError, AttributeError):
                return text

        return {k: without_code(text) for k, text in self.storage.items() if k.startswith(prefix)}

    def undo(self, history="network"):
        return self.do({"do": "undo", "history": history})

    def redo(self, history="network"):
        return self.do({"do": "redo", "history": history})

    def download(self, action):
        """The file's name and content."""
        reply = self.do(action)
        assert not reply.refusal
        return reply.view.file.name, base64.b64decode(reply.view.file.base64)

    @property
    def html(self):
        return BeautifulSoup(self.reply.view.html, "html.parser")

    @property
    def text(self):
        return self.html.get_text(" ", strip=True)

    def press(self, label):
        """Press the first button with this label, in a form or not."""
        button = next(each for each in self.html("button") if each.get_text() == label)
        sender = button if button.has_attr("data-pnc-send") else button.find_parent("form")
        return self.do(json.loads(sender["data-pnc-send"]))

    def menu(self, title):
        """Its choices, by their titles. Play's stage holds "More", and the menus within it."""
        if self.page == "play":
            more = {each["title"]: each for each in self.part("play")["menu"]}
            if title == "More":
                return more
            if title in more:
                return {each["title"]: each for each in more[title]["choices"]}
        listed = json.loads(self.html.find(attrs={"data-pnc-name": title})["data-pnc-menu"])
        return {each["title"]: each for each in listed}

    def add_to_talk(self):
        return (
            self.choose("More", "Add to talk") if self.page == "play" else self.press("Add to talk")
        )

    def choose(self, menu, title, *within):
        choice = self.menu(menu)[title]
        for inner in within:
            choice = next(each for each in choice["choices"] if each["title"] == inner)
        return self.do(choice["action"])

    def enter(self, label, value):
        """Put text into the field with this label."""
        field = self.html.find(["input", "select", "textarea"], attrs={"aria-label": label})
        if field.has_attr("name"):
            self.held["fields"][field["name"]] = value
            return self.refresh()
        return self.do(json.loads(field["data-pnc-send"]) | {"value": value})

    def upload(self, label, name, content):
        action = json.loads(self.html.find("input", attrs={"aria-label": label})["data-pnc-send"])
        return self.do(action | {"name": name, "value": base64.b64encode(content).decode()})

    def part(self, key):
        """What the browser's part is given."""
        part = next(each for each in self.reply.view.parts if each.key == key)
        return part.content | {name: json.loads(text) for name, text in part.packed.items()}

    @property
    def address(self):
        params = self.held["params"] | (self.reply.address or {})
        if self.reply.address is not None and self.work.step:
            params["step"] = self.work.step
        return f"/{self.page * (self.page != 'play')}?{urlencode(params)}".removesuffix("?")

    @property
    def scenario(self):
        """The open network at its start, read from what the browser holds."""
        if key := self.work.network.key:
            return link.decode(json.loads(self.storage[f"pnc-network:{key}"])["code"])
        return link.decode(self.work.network.code)

    @property
    def networks(self):
        """The titles in My networks."""
        kept = (text for name, text in self.storage.items() if name.startswith("pnc-network:"))
        return sorted(json.loads(text)["title"] for text in kept)
