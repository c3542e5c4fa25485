"""A tab on Teach, and reading what it shows and stores."""

import json
from pathlib import Path

from pnc.app.shared import talks
from pnc.deck import Deck
from pnc.formats.talk_file import write_talk
from pnc.lessons import LESSONS
from tests.app.browser import Tab, new_server

FROZEN = Path(__file__).parents[1] / "data" / "frozen"
TALK_FILE = (FROZEN / "talk-1.json").read_bytes()
SERVER = new_server()


def stored(storage):
    records = {name: text for name, text in storage.items() if name.startswith(talks.RECORDS)}
    return {name: talks.unpack(json.loads(text)["code"]) for name, text in records.items()}


def talk(tab):
    return stored(tab.storage)[talks.RECORDS + tab.work.talk]


def ids(tab):
    return list(talk(tab).scenes)


def kept(tab):
    """The titles of the scenes of each stored talk that has any."""
    titles = ([each.title for each in one.scenes.values()] for one in stored(tab.storage).values())
    return sorted(filter(None, titles))


def shown(tab):
    return [each.text.partition(". ")[2] for each in tab.html.select(".pnc-talk-scenes b")]


def chosen(tab):
    return tab.html.select_one("[aria-current=true] b").text


def undo(tab, way="undo"):
    return tab.do({"do": way, "history": talks.history(tab.work.talk)})


def teaching(*titles):
    """A tab on Teach, whose talk has scenes with these titles. The last is chosen."""
    tab = Tab(server=SERVER)
    for number, title in enumerate(titles, 1):
        tab.go("play")
        tab.add_to_talk()
        tab.go("teach")
        tab.enter(f"Title of scene {number}", title)
    tab.go("teach")
    return tab


def open_file(tab, content):
    tab.choose("My talks", "Open a talk file")
    return tab.upload("Talk file", "talk.json", content)


def with_scenes(*given):
    tab = teaching()
    assert not open_file(tab, write_talk(Deck("Week 3", given))).refusal
    return tab


def presented(tab):
    """The deck that the presenter has once its polls have ended."""
    held, games = {}, {}
    while True:
        part = tab.part("talk")
        held |= {int(number): each for number, each in part["scenes"].items()}
        games |= {each["id"]: each for each in part["games"]}
        lacking = [each for each in range(len(part["entries"])) if each not in held]
        assert bool(tab.reply.poll) == bool(lacking)
        if not lacking:
            scenes = [held[each] for each in sorted(held)]
            return {"entries": part["entries"], "scenes": scenes, "games": games}
        tab.do(None, is_poll=True, lacking={part["version"]: lacking})


def lesson_scene(wanted):
    return next(each for one in LESSONS.values() for each in one.deck.scenes if wanted(each))
