"""Talks as one file, and the static site."""

import io
import json
import re
import zipfile
from html import unescape
from pathlib import Path
from urllib.parse import parse_qsl, unquote

import pytest

from pnc.cli import main
from pnc.deck import Deck, Scene
from pnc.formats.scenario_file import write_scenario
from pnc.formats.talk_file import read_talk
from pnc.lessons import LESSONS
from pnc.networks import EXAMPLES, example
from pnc.views.offline import deck_html
from pnc.views.site import site_zip

ROOT = Path(__file__).parents[2]
TALK = ROOT / "tests" / "data" / "frozen" / "talk-1.json"


def data_of(page):
    return json.loads(page.decode().split('id="pnc-data">')[1].split("</script>")[0])


def exported(talk):
    assert main(["export", str(talk), "-o", "talk.html"]) == 0
    return Path("talk.html").read_bytes()


def test_a_talk_becomes_one_file():
    page = exported(TALK)
    deck = data_of(page)
    cued, both, game = deck["scenes"]
    assert "<math>" in cued["caption"]
    assert cued["script"]["board"]["rows"] == [["2", "B"]]
    assert "outcome" not in cued
    assert [run["revenue"] for run in both["runs"]] == ["2", "3"]
    assert [score["revenue"] for score in both["outcome"]["scores"]] == ["2", "3", "3"]
    assert (game["selling"], game["runs"]) == (True, [])
    assert [each["states"]["0"]["best"] for each in deck["games"]] == ["3", "14"]
    still = page.decode().split("</noscript>")[0]
    assert "<svg" in still
    assert "Waiting &amp; &lt;b&gt;selling" in still
    assert b"Permission is hereby granted" in page


def test_the_documented_talk_opens():
    text = (ROOT / "docs" / "storage.md").read_text(encoding="utf-8")
    Path("talk.json").write_text(
        text.split("## The talk file")[1].split("```json")[1].split("```")[0]
    )
    assert data_of(exported("talk.json"))["scenes"][0]["runs"][0]["revenue"] == "2"


def test_a_title_or_caption_cannot_break_out():
    words = "</script></noscript><!-- <script>"
    page = deck_html(Deck(words, (Scene(words, words, example("path-of-three")),), words))
    assert (page.count(b"</script>"), page.count(b"</noscript>")) == (2, 1)
    assert data_of(page)["scenes"][0]["title"] == words


def test_a_game_too_large_says_that_it_needs_the_app():
    document = json.loads(TALK.read_bytes())
    large = json.loads(write_scenario(example("les-miserables"))) | {"strategy": "seller"}
    document["scenes"] = [{"scenario": large}]
    Path("talk.json").write_text(json.dumps(document))
    (scene,) = data_of(exported("talk.json"))["scenes"]
    assert "needs the app" in scene["notice"]
    assert not scene["selling"]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["export", str(TALK), "-o", "talk.csv"], "Use .html or .json"),
        (["info", str(TALK)], "This is a talk"),
        (["site", "-o", "site", "cut.json"], 'In "cut.json": Scene 3'),
        (["site", "-o", "site", "missing.json"], "Cannot read missing.json"),
    ],
)
def test_bad_input_is_named(words, said, capsys):
    Path("cut.json").write_bytes(TALK.read_bytes()[:-200])
    assert main(words) == 2
    assert said in capsys.readouterr().err
    assert not Path("site").exists()


def test_the_site_links_to_every_scene_and_file():
    Path("mine.json").write_bytes(write_scenario(example("spider")))
    assert main(["site", "-o", "a/site", str(TALK), str(TALK), "mine.json"]) == 0
    site = Path("a/site")
    front = (site / "index.html").read_text(encoding="utf-8")
    assert "<b>" not in front
    linked = {}
    for link in re.findall(r'<a [^>]*href="([^"]*)"', front):
        path, _, fragment = unescape(link).partition("#")
        linked.setdefault(site / unquote(path), []).append(dict(parse_qsl(fragment)))
    assert set(linked) == set(site.rglob("*.html")) - {site / "index.html"}
    assert len(linked) == 1 + len(EXAMPLES) + 3
    for path, addresses in linked.items():
        page = path.read_bytes()
        home = re.search(rb'class="pnc-home" href="([^"]*)"', page)[1].decode()
        assert (path.parent / home).resolve() == (site / "index.html").resolve()
        scenes = [entry["address"] for entry in data_of(page).get("entries", [])]
        assert all(each in addresses for each in scenes)
        assert all(each in scenes for each in addresses if each)
    titles = [scene["title"] for scene in data_of((site / "course.html").read_bytes())["scenes"]]
    taught = [scene.title for lesson in LESSONS.values() for scene in lesson.deck.scenes]
    assert titles[: len(taught)] == taught


def test_the_site_as_a_zip():
    with zipfile.ZipFile(io.BytesIO(site_zip([read_talk(TALK.read_bytes())]))) as archive:
        assert "index.html" in archive.namelist()
        assert len(data_of(archive.read("talks/waiting-b-selling-b.html"))["scenes"]) == 3
