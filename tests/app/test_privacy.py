"""A survey reaches other people with pseudonyms, unless real names are chosen for that one use."""

import base64
import json
from dataclasses import replace
from urllib.parse import urlsplit

import pytest

from pnc.app.classroom import actions
from pnc.app.shared import sharing
from pnc.formats import link
from pnc.formats.scenario_file import read_scenario
from pnc.formats.talk_file import read_talk, write_talk
from pnc.model.market import Market
from pnc.networks import EXAMPLES
from tests.app.browser import Tab, new_server
from tests.app.classroom import Projector, Student
from tests.app.talks import FROZEN, ids, open_file, presented, stored, talk, teaching, undo
from tests.survey import EVERYBODY, SURVEY, linked, names_by_position, real_names_in

CODE = link.encode(SURVEY)
CAPTION = "Ask **Ignatius** why Okafor pays most."
IN_ROOM, IN_TALK = (f"Use real names in the {use}, not pseudonyms" for use in ("room", "talk"))


def tick(tab, label):
    box = next(each.input for each in tab.html("label") if each.get_text() == label)
    tab.held["fields"][box["name"]] = "on"
    tab.refresh()


def edit(tab, do, **arguments):
    assert not tab.do({"do": "edit", "edit": {"do": do, **arguments}}).refusal


def shared(tab, real_names=False):
    return tab.do(sharing.share(real_names)).view.answer


def test_a_survey_stays_one_through_every_change_but_pseudonyms():
    tab = Tab(f"/build?s={CODE}")
    edit(tab, "rename", name="Maximilián", to="Zed")
    edit(tab, "text", text="Ignatius Perpetua 2")
    tab.do({"do": "set all"})
    tab.do({"do": "set title", "value": "Week 3"})
    edit(tab, "text", text="Ann Bob")
    assert tab.scenario.is_survey
    tab.do({"do": "pseudonyms"})
    assert not tab.scenario.is_survey
    tab.undo()
    assert Tab(tab.address, tab.storage).scenario.is_survey


def test_nothing_is_offered_or_replaced_for_another_network():
    tab = Tab(f"/?s={link.encode(replace(SURVEY, is_survey=False))}")
    view = shared(tab)
    assert (view["is_survey"], real_names_in(view)) == (False, EVERYBODY)
    tab.add_to_talk()
    tab.go("teach")
    assert "real names" not in tab.reply.view.html


@pytest.mark.parametrize("page", ["", "build", "compare", "explain", "teach"])
def test_a_link_has_real_names_only_when_chosen(page):
    tab = Tab(f"/{page}?s={CODE}")
    assert real_names_in(shared(tab, real_names=True)) == EVERYBODY
    view = shared(tab)
    assert (view["is_survey"], real_names_in(view)) == (True, set())
    assert not real_names_in(linked(view["link"]).title)
    assert not linked(view["link"]).is_survey


def test_whoever_gets_real_names_passes_on_pseudonyms():
    sent = urlsplit(shared(Tab(f"/?s={CODE}"), real_names=True)["link"])
    recipient = Tab(f"/?{sent.query}")
    assert real_names_in(recipient.part("play")) == EVERYBODY
    assert not real_names_in(recipient.address)
    assert not real_names_in(shared(recipient))


def test_a_link_to_explain_varies_the_same_people():
    tab = Tab(f"/explain?part=what-if&s={CODE}")
    tab.do({"do": "vary", "subject": ["Perpetua", "Ignatius"]})
    sent = shared(tab)["link"]
    pairs = zip(SURVEY.market.names, SURVEY.positions, strict=True)
    new = {name: names_by_position(linked(sent))[spot] for name, spot in pairs}
    places = Tab(f"/explain?{urlsplit(sent).query}").held["params"]["vary"].split("-")
    varied = [linked(sent).market.names[int(each) - 1] for each in places]
    assert varied == [new["Perpetua"], new["Ignatius"]]


@pytest.mark.parametrize("download", [sharing.download_player, sharing.download_shared_scenario])
def test_a_file_from_share_has_real_names_only_when_chosen(download):
    tab = Tab(f"/?s={CODE}")
    assert real_names_in(tab.download(download(real_names=True))[1]) == EVERYBODY
    assert not any(map(real_names_in, tab.download(download())))


def test_ones_own_file_keeps_the_names_and_the_mark():
    assert read_scenario(Tab(f"/build?s={CODE}").download(sharing.download_scenario())[1]) == SURVEY


def room(real_names=False):
    lecturer = Projector(f"/teach?s={CODE}")
    if real_names:
        tick(lecturer, IN_ROOM)
    lecturer.choose("Open a room", "Students are the sellers")
    lecturer.code = lecturer.held["params"]["room"]
    return lecturer, Student(lecturer, "Student")


def seen_in_a_game(lecturer, student):
    """All that a phone is sent and the projector shows, from the start to the reveal."""
    student.ask()
    seen = [student.screen, lecturer.poll().view]
    student.submit(2, 1)
    seen.append(student.screen)
    lecturer.close()
    student.ask()
    return real_names_in([*seen, student.screen, lecturer.poll().view, lecturer.address])


@pytest.mark.parametrize(("real_names", "expected"), [(False, set()), (True, EVERYBODY)])
def test_a_room_keeps_its_names_through_a_restart_and_a_rerun(real_names, expected):
    lecturer, student = room(real_names)
    graph = student.screen["seat"]["graph"]
    assert seen_in_a_game(lecturer, student) == expected
    lecturer.restart()
    lecturer.choose("Run again", "On the same network")
    assert seen_in_a_game(lecturer, student) == expected
    assert student.screen["seat"]["graph"] == graph


def test_real_names_do_not_pass_to_the_next_game_or_room():
    lecturer, student = room(real_names=True)
    lecturer.close()
    lecturer.press("Back to Teach")
    lecturer.press("Run again on this network")
    student.ask()
    assert not real_names_in(student.screen)
    lecturer.do(actions.end_room())
    lecturer.choose("Open a room", "Students are the sellers")
    assert not real_names_in(Student(lecturer, "Student", lecturer.held["params"]["room"]).screen)


def test_a_tick_does_not_pass_to_another_survey():
    lecturer = Projector(f"/teach?s={CODE}")
    tick(lecturer, IN_ROOM)
    lecturer.go("build")
    edit(lecturer, "add", name="Zed")
    lecturer.go("teach")
    lecturer.choose("Open a room", "Students are the sellers")
    assert not real_names_in(Student(lecturer, "Student", lecturer.held["params"]["room"]).screen)


def test_people_keep_their_pseudonyms_in_a_game_on_the_edited_survey():
    def labels():
        student.ask()
        nodes = json.loads(student.screen["seat"]["graph"])["nodes"]
        return {(each["x"], each["y"], each["label"]) for each in nodes}

    lecturer, student = room()
    first = labels()
    lecturer.close()
    lecturer.press("Back to Teach")
    lecturer.go("build")
    edit(lecturer, "remove", name="Annabel Okafor")
    lecturer.go("teach")
    lecturer.press("Run again on this network")
    assert labels() < first
    assert not seen_in_a_game(lecturer, student)


@pytest.fixture
def tab(monkeypatch):
    """On Teach, with a talk of the survey whose words mention students."""
    monkeypatch.setattr("pnc.views.site.EXAMPLES", {"spider": EXAMPLES["spider"]})
    tab = Tab(f"/?s={CODE}")
    tab.add_to_talk()
    tab.go("teach")
    tab.enter("The talk's title", "Perpetua's talk")
    tab.enter("Caption", CAPTION)
    return tab


def taken(tab, choice):
    file = tab.choose("Download", choice).view.file
    return real_names_in(file.name) | real_names_in(base64.b64decode(file.base64))


def talk_file(tab):
    return read_talk(tab.download({"do": "download talk"})[1])


def in_storage(tab):
    return real_names_in([write_talk(each.deck) for each in stored(tab.storage).values()])


@pytest.mark.parametrize("choice", ["Offline talk", "Handout", "Talk file", "Website"])
def test_a_download_has_real_names_only_once_for_each_tick(tab, choice):
    tick(tab, IN_TALK)
    assert taken(tab, choice) == EVERYBODY
    assert taken(tab, choice) == set()


def test_a_talk_is_presented_with_real_names_only_once_for_each_tick(tab):
    tick(tab, IN_TALK)
    tab.press("Present")
    version = tab.part("talk")["version"]
    assert real_names_in(presented(tab)) == EVERYBODY
    tab.server = new_server()
    tab.reload()
    assert real_names_in(presented(tab)) == EVERYBODY
    assert not real_names_in(shared(tab))
    assert not real_names_in(presented(Tab(tab.address, tab.storage)))
    tab.press("Back to the talk")
    tab.press("Present")
    assert tab.part("talk")["version"] != version
    assert not real_names_in([tab.text, presented(tab)])


def test_explain_shows_a_presented_scene_with_the_names_on_screen(tab):
    tab.press("Present")
    tab.go("explain")
    assert not real_names_in(tab.reply.view)


def test_a_talk_file_with_real_names_is_private_in_the_next_browser(tab):
    tick(tab, IN_TALK)
    other = teaching()
    open_file(other, write_talk(talk_file(tab)))
    assert in_storage(other) == EVERYBODY
    assert not taken(other, "Offline talk")


def test_each_person_has_one_pseudonym_and_other_networks_keep_their_names(tab):
    tab.go("build")
    edit(tab, "remove", name="Maximilián")
    tab.go("play")
    tab.add_to_talk()
    tab.do({"do": "open example", "name": "florentine"})
    tab.add_to_talk()
    tab.go("teach")
    whole, smaller, florentine = talk_file(tab).scenes
    new = names_by_position(whole.scenario)
    assert names_by_position(smaller.scenario).items() < new.items()
    called = {name: new[spot] for spot, name in names_by_position(SURVEY).items()}
    assert whole.text == f"Ask **{called['Ignatius']}** why {called['Annabel Okafor']} pays most."
    assert florentine == talk(tab).deck.scenes[2]


@pytest.mark.parametrize(
    "change",
    [
        {"do": "value", "name": "Ignatius", "value": "3"},
        {"do": "remove", "name": "Ignatius"},
        {"do": "rename", "name": "Ignatius", "to": "Iggy"},
        {"do": "text", "text": "Ann Bob"},
    ],
)
def test_a_caption_loses_a_name_that_an_edit_took_out_of_the_scene(tab, change):
    tab.choose("Change the network", "Open in Build")
    edit(tab, **change)
    tab.go("play")
    tab.press("Save to the talk")
    tab.server = new_server()
    assert talk(tab).deck.scenes[0].text == CAPTION
    assert not taken(tab, "Talk file") | taken(tab, "Offline talk")


def test_a_name_is_remembered_only_while_the_talk_mentions_it(tab):
    tab.do({"do": "open example", "name": "spider"})
    tab.go("play")
    tab.add_to_talk()
    tab.go("teach")
    tab.do({"do": "delete scene", "scene_id": ids(tab)[0]})
    assert talk(tab).former_names == ("Perpetua",)
    assert not taken(tab, "Talk file")
    tab.enter("The talk's title", "Spiders")
    assert not in_storage(tab)
    undo(tab)
    assert not taken(tab, "Talk file")


def test_the_frozen_talk_of_a_survey_opens_whole_and_private():
    content, tab = (FROZEN / "talk-1-survey.json").read_bytes(), teaching()
    assert read_talk(content).former_names == ("Cy Lee",)
    open_file(tab, content)
    (scene,) = talk_file(tab).scenes
    assert (scene.text, scene.scenario.market.names) == ("Beech has left.", ("Alder", "Aspen"))


@pytest.mark.parametrize("ending", [None, "Save to the talk", "Cancel"])
def test_use_pseudonyms_leaves_no_real_name_in_any_talk(tab, ending):
    tab.choose("My talks", "New talk")
    tab.go("play")
    tab.add_to_talk()
    tab.go("teach")
    tab.enter("Caption", CAPTION)
    tab.choose("Change the network", "Open in Build") if ending else tab.go("build")
    edit(tab, "remove", name="Ignatius")
    assert "Undo does not reach" in tab.do({"do": "pseudonyms"}).note
    renamed = names_by_position(tab.scenario)
    tab.press(ending) if ending else tab.go("teach")
    assert not in_storage(tab)
    assert renamed.items() <= names_by_position(talk(tab).deck.scenes[0].scenario).items()
    assert IN_TALK not in tab.text


def test_use_pseudonyms_spares_the_talk_of_another_class(tab):
    market = Market.from_links([("Ignatius", "Ann"), ("Ann", "Bob")])
    other = Tab(
        f"/build?s={link.encode(replace(SURVEY, market=market, positions=None))}", tab.storage
    )
    before = stored(tab.storage)
    assert not other.do({"do": "pseudonyms"}).note
    assert stored(tab.storage) == before
