"""A talk on paper."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from pnc.cli import main
from pnc.deck import Board, Cue, Deck, Scene, TextScene
from pnc.formats.talk_file import write_talk
from pnc.lessons import LESSONS
from pnc.model.market import Market
from pnc.networks import example
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.story import Story
from pnc.views.handout import MOST_ROUNDS, handout

COAT = example("clique-and-triangle")


def printed(*scenes, title="A talk"):
    return BeautifulSoup(handout(Deck(title, scenes), Pricer(1)), "html.parser")


def rows(table):
    return [[cell.get_text() for cell in row("td")] for row in table.tbody("tr")]


def test_each_sale_has_its_rounds_in_the_storys_words():
    scenario = replace(COAT, versus="optimal", story=Story(currency="£"))
    greedy, optimal = printed(Scene("Two", "", scenario))("table")
    assert rows(greedy) == [
        ["1", "£5", "A", "£5"],
        ["2", "£2", "B, C and D", "£6"],
        ["3", "£1", "E and F", "£2"],
        ["Total", "", "", "£13"],
    ]
    assert [row[1::2] for row in rows(optimal)] == [["£3", "£12"], ["£1", "£2"], ["", "£14"]]


def test_the_rows_of_a_long_sale_still_add_up():
    (table,) = printed(Scene("", "", example("les-miserables")))("table")
    *rounds, total = (Fraction(row[-1]) for row in rows(table))
    assert (len(rounds), sum(rounds)) == (MOST_ROUNDS, total)


@pytest.mark.parametrize("name", ["clique-and-triangle", "karate"])
def test_a_game_is_printed_with_no_answer(name):
    game = replace(example(name), strategy="seller")
    played = replace(game, prices=(Fraction(3), Fraction(1)), versus="optimal", step=4)
    page = printed(Scene("", "", played))
    assert page == printed(Scene("", "", game))
    assert {cell for row in rows(page.table) for cell in row[1:]} == {""}


def test_a_proof_has_what_each_click_says_or_why_it_cannot_be_shown():
    floor, split = (replace(COAT, proof=name) for name in ("greedy-floor", "split-table"))
    shown, refused = printed(Scene("", "", floor), Scene("", "", split))("section")
    assert "at least half" in shown("li")[-1].get_text()
    assert ("cannot be shown" in refused.get_text(), refused.svg) == (True, None)


def test_a_network_too_large_to_draw_still_has_its_figures():
    path = Scenario(Market.from_links([(each, each + 1) for each in range(400)]))
    sale, sale_map = printed(Scene("", "", path), Scene("", "", path, shows="sale-map"))("section")
    assert ("too large to draw" in sale.get_text(), sale.svg) == (True, None)
    assert rows(sale.table)[-1][-1] == str(2 * 399)
    assert sale_map.p


@pytest.mark.parametrize("slug", LESSONS)
def test_every_lesson_can_be_printed(slug):
    scenes = LESSONS[slug].deck.scenes
    sections = printed(*scenes)("section")
    assert [bool(each.svg) for each in sections] == [True] * len(scenes)


def test_a_title_slide_does_not_repeat_the_talks_title():
    page = printed(TextScene("Week 3", "Welcome"), TextScene("Week 3", ""), title="Week 3")
    assert [each.string for each in page(["h1", "h2", "p"])] == ["Week 3", "Welcome", "2. Week 3"]


def test_everybodys_words_stay_text():
    words = "<blink>&amp;"
    scenario = Scenario(Market.from_links([(words, "B")]), story=Story(*[words] * 6))
    told = Scene(words, words, scenario, [Cue(0, words)], Board(words, [words], [[words]]))
    kinds = (Scene("", "", scenario, shows=shows) for shows in ("stage", "chart", "sale-map"))
    page = printed(TextScene(words, words), told, *kinds, title=words)
    assert page.blink is None
    assert [page.h1.string, page.li.string, page.td.string] == [words] * 3


def test_the_command_writes_it_only_for_a_talk(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("talk.json").write_bytes(write_talk(Deck("Week 3", (TextScene("Hello", "$x^2$"),))))
    assert main(["export", "talk.json", "--handout", "-o", "out.html"]) == 0
    page = BeautifulSoup(Path("out.html").read_bytes(), "html.parser")
    assert (page.h2.string, bool(page.math), page.script) == ("1. Hello", True, None)
    Path("links.csv").write_text("source,target\nA,B\n")
    for file, output in (("talk.json", "other.json"), ("links.csv", "other.html")):
        assert main(["export", file, "--handout", "-o", output]) == 2
        assert "--handout" in capsys.readouterr().err
