"""A lecturer's talk, from Add to talk to its files."""

import io
import json
import zipfile
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.app.play.actions import choose_strategy, choose_versus, sell
from pnc.app.shared import talks
from pnc.app.shared.opening import give_back, open_example
from pnc.app.shared.playing import set_prices
from pnc.app.shared.selling import Sale
from pnc.app.shared.sharing import share
from pnc.app.teach import presenting, scenes
from pnc.app.teach.downloads import download_talk
from pnc.app.teach.lending import finish_scene
from pnc.app.teach.my_talks import open_talk
from pnc.deck import Deck
from pnc.formats import link
from pnc.formats.talk_file import read_talk, to_document, write_talk
from pnc.lessons import LESSONS
from pnc.model import limits
from pnc.playing import Pricer
from pnc.scenario import OWN
from pnc.views.deck import deck_view
from pnc.views.graph import pack
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.effort import examples
from tests.markets import plain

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
        tab.press("Add to talk")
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


def lesson_scene(wanted):
    return next(each for one in LESSONS.values() for each in one.deck.scenes if wanted(each))


def test_play_adds_what_is_on_screen_once_and_stays_where_it_is():
    tab = Tab(server=SERVER)
    tab.do(choose_versus("optimal"))
    tab.work.step = 4
    tab.press("Add to talk")
    assert "already scene 1" in tab.press("Add to talk").note
    [scene] = talk(tab).scenes.values()
    assert scene.scenario == replace(tab.scenario, step=4, found=scene.scenario.found)
    assert tab.address == "/?versus=optimal&step=4"

    tab.do(choose_strategy("seller"))
    tab.do(sell(Sale(tab.scenario.market.fingerprint, ["3"])))
    assert "as scene 2" in tab.press("Add to talk").note
    tab.go("teach")
    assert "It opens in round 1" in tab.text
    tab.press("Present")
    first, second = tab.part("talk")["scenes"]
    assert (first["step"], second["prices"]) == (4, ["3"])
    tab.press("Back to the talk")
    assert "It opens in round 2" in tab.text
    for each in ids(tab):
        tab.do(scenes.rewind_scene(each))
    assert {(each.scenario.step, each.scenario.prices) for each in talk(tab).deck.scenes} == {
        (0, ())
    }


def test_a_scene_that_plays_the_optimum_carries_its_prices():
    tab = teaching("A")
    tab.choose("What this scene plays", "Optimal")
    scenario = talk(tab).deck.scenes[0].scenario
    network = plain(scenario.market)
    assert oracle.revenue(*network, scenario.found) == oracle.optimum(*network)


@pytest.mark.parametrize("part", ["board", "payments", "boxes"])
def test_a_lessons_scene_is_stored_whole(part):
    scene = lesson_scene(lambda each: getattr(each, part))
    scene = replace(scene, scenario=scene.scenario.placed())
    assert to_document(talk(with_scenes(scene)).deck) == to_document(Deck("Week 3", (scene,)))


def test_a_scene_that_does_not_fit_is_refused_by_name(monkeypatch):
    monkeypatch.setattr(limits, "TALK_SCENES", 2)
    tab = teaching("A", "B")
    assert tab.press("Duplicate").refusal.startswith("Scene 3 is one too many")
    tab.go("play")
    assert tab.press("Add to talk").refusal.startswith("Not added. Scene 3 is one too many")
    assert kept(tab) == [["A", "B"]]


MOVES = st.sampled_from(["move", "duplicate", "delete", "rename", "undo", "redo", "restart"])


@settings(max_examples=examples(25), deadline=None, derandomize=True)
@given(st.lists(st.tuples(MOVES, st.integers(0, 9), st.integers(0, 9)), max_size=12))
def test_editing_agrees_with_a_plain_list_and_what_shows_is_stored(moves):
    tab = teaching("A", "B", "C")
    tab.reload()
    now, past, future = list(zip(ids(tab), "ABC", strict=True)), [], []
    for move, one, other in moves:
        if move == "restart":
            tab.server, past, future = new_server(), [], []
            tab.reload()
        elif move in ("undo", "redo"):
            undo(tab, move)
            source, target = (past, future) if move == "undo" else (future, past)
            if source:
                target.append(now)
                now = source.pop()
        elif now:
            place, to, after = one % len(now), other % len(now), list(now)
            scene, title = now[place]
            if move == "move":
                tab.do(scenes.move_scene(scene, to + 1))
                after.insert(to, after.pop(place))
            elif move == "duplicate":
                tab.do(scenes.duplicate_scene(scene))
                after.insert(place + 1, (tab.work.slide, title))
            elif move == "delete":
                tab.do(scenes.delete_scene(scene))
                tab.do(scenes.delete_scene(scene))
                del after[place]
            else:
                tab.do(scenes.set_scene_title(scene, str(other)))
                after[place] = (scene, str(other))
            if after != now:
                now, past, future = after, [*past, now], []
        assert [(key, each.title) for key, each in talk(tab).scenes.items()] == now
        assert shown(tab) == [title for _, title in now]


def test_a_caption_is_stored_and_previewed_as_it_is_typed():
    tab = teaching("<i>A")
    assert tab.html.find("textarea").has_attr("data-pnc-live")
    tab.enter("Caption", "Beat $\\frac{26}{2}$ <b>now</b> ")
    again = Tab(tab.address, tab.storage)
    assert again.html.select_one(".pnc-preview mfrac")
    assert "<b>now</b>" in again.html.select_one(".pnc-preview").text
    assert talk(again).deck.scenes[0].text.endswith("</b> ")
    assert shown(again) == ["<i>A"]


def test_nothing_is_written_unless_it_has_changed():
    tab = teaching("A", "B")
    last = ids(tab)[1]
    for same in (
        None,
        scenes.set_scene_title(last, " B "),
        scenes.move_scene(last, 2),
        scenes.rewind_scene(last),
        scenes.play_in_scene(last, "greedy", "greedy"),
        open_talk(tab.work.talk),
    ):
        reply = tab.do(same)
        assert (reply.writes, reply.undo, reply.refusal) == ({}, None, "")


def test_senseless_actions_change_nothing():
    tab = teaching("A")
    [scene], history = ids(tab), talks.history(tab.work.talk)
    refused = (
        scenes.set_talk_title("x" * 201),
        scenes.set_caption(scene, "x" * 2_001),
        scenes.restore_talk(history, "é"),
        open_talk("gone:"),
        scenes.duplicate_scene("gone"),
    )
    ignored = (
        scenes.move_scene(scene, 10**30),
        scenes.move_scene(scene, -(10**30)),
        scenes.play_in_scene(scene, "nonsense", "seller"),
        scenes.restore_talk("talk pnc-network:x", talks.pack(talks.Talk())),
        finish_scene(keep=True),
    )
    for action in (*refused, *ignored):
        reply = tab.do(action)
        assert (reply.writes, bool(reply.refusal)) == ({}, action in refused)
    assert "no scenes" in teaching().do(download_talk()).refusal


def test_the_address_comes_back_to_the_talk_and_the_scene():
    tab = teaching("A", "B", "C")
    tab.do(scenes.choose_scene(ids(tab)[1]))
    Tab("/teach", tab.storage).choose("My talks", "New talk")
    again = Tab(tab.address, tab.storage)
    assert (shown(again), chosen(again), again.address) == (["A", "B", "C"], "2. B", tab.address)


def test_two_tabs_change_one_talk_and_neither_change_is_lost():
    first = teaching("A", "B")
    second = Tab("/teach", first.storage)
    first.choose("Move this scene", "First")
    second.enter("Title of scene 1", "Second")  # it has yet to hear of the move
    first.refresh()
    assert kept(first) == [shown(first)] == [shown(second)] == [["B", "Second"]]


def test_a_scene_goes_to_the_talk_last_opened_in_any_tab():
    teach = teaching("A")
    teach.enter("The talk's title", "Week 1")
    play = Tab("/?example=karate", teach.storage)
    assert "“Week 1” is kept" in teach.choose("My talks", "New talk").note
    assert "“Untitled talk” as scene 1" in play.press("Add to talk").note
    teach.refresh()
    assert shown(teach) == [play.scenario.title]
    teach.choose("My talks", "Week 1")
    assert "“Week 1” as scene 2" in play.press("Add to talk").note


def test_an_empty_teach_page_takes_up_the_first_talk_made_in_another_tab():
    teach = teaching()
    assert (teach.address, teach.storage) == ("/teach", {})
    Tab("/", teach.storage).press("Add to talk")
    teach.refresh()
    assert len(shown(teach)) == 1


def test_a_new_talk_or_a_file_leaves_the_last_one_in_the_list():
    tab = teaching("A")
    tab.choose("My talks", "New talk")
    open_file(tab, TALK_FILE)
    undo(tab)
    assert shown(tab) == [each.title for each in read_talk(TALK_FILE).scenes]
    assert len(tab.storage) == 2
    assert not tab.html.find(type="file")
    tab.choose("My talks", "Untitled talk")
    assert shown(Tab("/teach", tab.storage)) == shown(tab) == ["A"]


def test_a_deleted_talk_leaves_the_browser_and_undo_brings_it_back():
    tab = teaching("A")
    open_file(tab, TALK_FILE)
    tab.choose("My talks", "Untitled talk")
    before, other = kept(tab), Tab(tab.address, tab.storage)
    tab.choose("My talks", "Delete this talk")
    other.refresh()
    assert ["A"] not in kept(tab)
    assert shown(tab) == shown(other) == []
    assert "deleted" in other.do(open_talk(tab.work.talk)).refusal
    undo(tab)
    assert (kept(tab), shown(tab)) == (before, ["A"])


def test_a_damaged_file_names_its_scene_and_changes_nothing():
    tab, document = teaching("A"), json.loads(TALK_FILE)
    document["scenes"][1]["scenario"] = 7
    assert open_file(tab, json.dumps(document).encode()).refusal.startswith("Scene 2")
    assert kept(tab) == [["A"]]
    assert tab.html.select_one("[data-pnc-refusal='open talk file']")


@pytest.mark.parametrize("code", ["", "not base 64", "H4sI", "e30=", "é"])
def test_an_unreadable_record_is_reported_and_left_alone(code):
    storage = teaching("A").storage
    damaged = {"version": 1, "title": "Mine", "scenes": 1, "code": code, "time": 10**12}
    storage["pnc-talk:0123456789abcdef.1"] = text = json.dumps(damaged)
    tab = Tab("/teach", storage)
    assert "cannot be read" in tab.text
    assert "Untitled talk" in tab.menu("My talks")
    tab.go("play")
    assert "as scene 1" in tab.press("Add to talk").note
    tab.go("teach")
    assert "cannot be read" in tab.choose("My talks", "Mine").refusal
    assert (len(storage), storage["pnc-talk:0123456789abcdef.1"]) == (3, text)


@pytest.mark.parametrize("text", ["{", "[]", '{"version":2,"title":"","scenes":0,"time":1}'])
def test_a_record_that_is_not_a_talk_of_this_release_is_left_alone(text):
    tab = Tab("/teach?talk=a.0", {"pnc-talk:a.0": text})
    assert tab.reply.notice == talks.NOT_HELD
    tab.go("play")
    tab.press("Add to talk")
    assert (len(tab.storage), tab.storage["pnc-talk:a.0"]) == (2, text)


def test_the_frozen_record_opens_whole_from_the_address_of_another_revision():
    storage = json.loads((FROZEN / "talk-storage-1.json").read_bytes())
    [name] = storage
    Tab("/teach", storage).choose("My talks", "New talk")
    tab = Tab("/teach?talk=5f0c2b7e91a4d368.0&slide=00000002", storage)
    assert (talks.RECORDS + tab.work.talk, tab.reply.notice) == (name, "")
    assert chosen(tab).startswith("2. ")
    assert read_talk(tab.download(download_talk())[1]) == read_talk(TALK_FILE)


def test_a_scene_goes_to_play_and_back_over_a_restart():
    tab = teaching("A", "B")
    tab.do(open_example("karate"))
    tab.choose("Change the network", "Open in Play")
    assert "You are changing scene 2 of “Untitled talk”" in tab.text
    tab.do(choose_strategy(OWN))
    tab.do(set_prices("3, 1"))
    tab.server = new_server()
    tab.reload()
    tab.press("Save to the talk")
    assert (tab.page, chosen(tab), tab.reply.view.example) == ("teach", "2. B", "karate")
    assert [each.scenario.prices for each in talk(tab).deck.scenes] == [(), (3, 1)]
    undo(tab)
    assert talk(tab).deck.scenes[1].scenario.strategy == "greedy"


def test_the_address_of_a_scene_that_is_being_changed_opens_that_scene():
    scene = lesson_scene(lambda each: each.boxes)
    tab = with_scenes(scene)
    tab.choose("Change the network", "Open in Play")
    again = Tab(tab.address, tab.storage)
    assert again.scenario.market == scene.scenario.market
    again.press("Save to the talk")
    assert talk(again).deck.scenes[0].boxes


@pytest.mark.parametrize("way_out", [finish_scene(keep=False), give_back()])
def test_leaving_a_scenes_network_saves_nothing(way_out):
    tab = teaching("A")
    before = talk(tab)
    tab.choose("Change the network", "Open in Play")
    tab.do(choose_strategy("single"))
    tab.do(way_out)
    assert "You are changing" not in tab.text
    tab.do(finish_scene(keep=True))
    assert talk(tab) == before


def test_a_scene_that_another_tab_has_deleted_is_not_saved():
    tab = teaching("A", "B")
    other = Tab(tab.address, tab.storage)
    tab.choose("Change the network", "Open in Play")
    other.press("Delete")
    assert "has been deleted" in tab.press("Save to the talk").refusal
    assert (kept(tab), "You are changing" in tab.text) == ([["A"]], False)


def test_a_lessons_script_stays_with_its_own_sale():
    lesson = lesson_scene(lambda each: each.board and each.scenario.strategy == "greedy")
    tab = with_scenes(lesson)
    tab.choose("Change the network", "Open in Play")
    tab.press("Save to the talk")
    before = talk(tab)
    assert before.deck.scenes[0].board
    assert "Undo" in tab.choose("Side by side with", "Optimal").note
    [changed] = talk(tab).deck.scenes
    assert (changed.cues, changed.board, changed.scenario.versus) == ((), None, "optimal")
    undo(tab)
    assert talk(tab) == before


def shared(tab):
    address = tab.do(share()).view.answer["link"]
    return link.decode(parse_qs(urlsplit(address).query)["s"][0])


@pytest.mark.parametrize("page", ["compare", "explain"])
def test_share_compare_and_explain_take_the_chosen_scene(page):
    scene = lesson_scene(lambda each: each.payments)
    tab = with_scenes(read_talk(TALK_FILE).scenes[0], scene)
    tab.do(open_example("karate"))
    tab.do(scenes.choose_scene(ids(tab)[1]))
    assert shared(tab).market == scene.scenario.market
    tab.go(page)
    assert tab.scenario.market == scene.scenario.market
    assert (tab.networks, "You are changing" in tab.text) == ([], False)
    assert tab.press("Back to my network").view.example == "karate"


def test_share_gives_the_scene_and_step_that_are_being_presented():
    cued = lesson_scene(lambda each: len(each.cues) > 2 and each.cues[2].step > 2)
    tab = with_scenes(replace(cued, cues=()), cued)
    for scene, step in ((1, 2), (2, cued.cues[2].step)):
        assert shared(Tab(f"/teach?scene={scene}&at=2", tab.storage, SERVER)).step == step


def test_presenting_outlasts_a_restart_and_ends_on_the_scene_reached():
    tab = teaching("A", "B", "C")
    tab.press("Present from here")
    assert tab.address == f"/teach?scene=3&talk={tab.work.talk}"
    tab.held["params"].update(scene="2", at="5")  # the clicker
    tab.server = new_server()
    assert tab.reload().params == {"talk": tab.work.talk, "scene": "2", "at": "5"}
    tab.press("Back to the talk")
    assert (chosen(tab), set(tab.reply.params)) == ("2. B", {"talk", "slide"})
    tab.press("Present")
    tab.go("play")
    tab.go("teach")
    assert chosen(tab) == "1. A"


@pytest.mark.parametrize("query", ["scene=9&at=x", "scene=&at=²", "talk=a:&editing=b&slide=c"])
def test_a_senseless_address_still_opens(query):
    assert "Make a talk of your own" in Tab(f"/teach?{query}", server=SERVER).text
    tab = Tab(f"/teach?{query}", teaching("A").storage, SERVER)
    assert shared(tab) == talk(tab).deck.scenes[0].scenario


def test_the_app_presents_a_talk_as_its_file_does():
    tab = teaching()
    open_file(tab, TALK_FILE)
    [part] = tab.press("Present").view.parts
    view = deck_view(read_talk(TALK_FILE), Pricer(1))
    assert part.packed == {name: pack(view[name]) for name in ("entries", "scenes", "games")}


def test_the_longest_talk_on_one_network_is_worked_out_once(monkeypatch):
    first = read_talk(TALK_FILE).scenes[0]
    tab = with_scenes(
        *(
            replace(first, scenario=replace(first.scenario, strategy=OWN, prices=(Fraction(9, n),)))
            for n in range(1, limits.TALK_SCENES + 1)
        )
    )
    [before] = tab.press("Present").view.parts
    monkeypatch.setattr(presenting, "scene_view", lambda *_: "worked out again")
    assert tab.refresh().view.parts == [before]


def test_the_downloads_hold_the_talk():
    tab = teaching("A")
    tab.enter("The talk's title", "Week 3")
    tab.enter("Caption", "Guess **first**")
    files = dict(tab.download(each["action"]) for each in tab.menu("Download").values())
    assert read_talk(files["week-3.json"]) == talk(tab).deck
    assert next(iter(LESSONS.values())).scene(1).title.encode() in files["pnc-course.html"]
    site = zipfile.ZipFile(io.BytesIO(files["pnc-site.zip"]))
    for page in (files["week-3.html"], site.read("talks/week-3.html")):
        assert b"Guess <strong>first" in page
    [record] = tab.storage.values()
    unkept = talks.download_stored_talk(json.loads(record)["code"])
    assert Tab().download(unkept) == ("week-3.json", files["week-3.json"])


def test_a_scene_can_be_given_another_network_altogether():
    tab = Tab("/?example=karate")
    tab.press("Add to talk")
    tab.go("teach")
    tab.choose("Change the network", "Open in Build")
    tab.do({"do": "edit", "edit": {"do": "blank"}})
    tab.undo()
    tab.do({"do": "edit", "edit": {"do": "text", "text": "X Y 4"}})
    tab.press("Save to the talk")
    assert ("2 people, 1 link." in tab.text, tab.scenario.market.consumers) == (True, 34)
