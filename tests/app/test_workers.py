"""Which worker is given what, so that no ordinary network waits for a large one."""

from dataclasses import replace
from functools import cache

import pytest

from pnc.deck import Deck, Scene
from pnc.formats.scenario_file import write_scenario
from pnc.formats.talk_file import write_talk
from pnc.networks import example, generate
from pnc.processes import pickled
from pnc.server.services import QUICK_PARTS
from tests.app.browser import Tab, new_server
from tests.app.talks import open_file, presented

DOWNLOADS = [
    {"do": "download player"},
    {"do": "download scenario"},
    {"do": "download figure", "kind": "svg", "pane": 0, "step": 1},
    {"do": "download network", "name": "network.graphml"},
]


class Noting(list):
    """A worker that keeps the names of what it is asked to call."""

    def __call__(self, work, *arguments):
        pickled((work, arguments))  # as a real one must
        self.append(getattr(work, "func", work).__name__)
        return work(*arguments)


@pytest.fixture
def server():
    return replace(new_server(), quick_worker=Noting(), slow_worker=Noting())


@cache
def large():
    return generate("star", {"n": QUICK_PARTS // 2 + 1}).placed()


def use(server, scenario):
    tab = Tab("/build", server=server)
    tab.press("Upload")
    label = tab.html.select_one("input[type=file]")["aria-label"]
    assert not tab.upload(label, "network.json", write_scenario(scenario)).refusal
    for page in ("compare", "play"):
        tab.go(page)
    for action in DOWNLOADS:
        tab.download(action)


def test_an_ordinary_network_never_needs_the_slow_worker(server):
    use(server, example("karate"))
    assert ({"_try_reader", "solve"} <= set(server.quick_worker), server.slow_worker) == (True, [])


def test_a_large_network_never_holds_the_quick_worker(server):
    use(server, large())
    files = {"_try_reader", "player_html", "write_scenario", "figure_file"}
    assert (server.quick_worker, files <= set(server.slow_worker)) == ([], True)


def test_nor_does_a_large_talk(server):
    tab = Tab("/teach", server=server)
    open_file(tab, write_talk(Deck("Week 3", (Scene("Large", "", large()),))))
    for choice in ("Offline talk", "Talk file"):
        tab.download(tab.menu("Download")[choice]["action"])
    tab.press("Present")
    assert len(presented(tab)["scenes"]) == 1
    assert not server.quick_worker and {"deck_html", "write_talk"} <= set(server.slow_worker)
