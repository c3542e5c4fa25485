"""The question banks, read back by the rules that Moodle's and Canvas's importers follow."""

import base64
import html
import io
import re
import zipfile
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from pnc import Market, PncError
from pnc.homework.homework import QUESTIONS, Homework, Variant
from pnc.homework.mistakes import mistakes
from pnc.scenario import Scenario
from pnc.story import NO_STORY, Story
from pnc.views.figures import png_fonts
from pnc.views.figures.png_writer import PIXELS, write_png
from pnc.views.homework import bank
from pnc.views.homework.canvas import canvas_file
from pnc.views.homework.moodle import moodle_file
from pnc.views.homework.sheet import network_picture
from tests import oracle
from tests.effort import examples
from tests.markets import plain

ENDS = [(0, 1), (1, 2), (2, 3), (3, 0), (3, 4), (4, 5)]
AWKWARD = ["<b>&$_%", "{1:NM:=1}", "$$x$$", r"\(y\) \[", "]]> {#1}~", "@@PLUGINFILE@@\x01"]
AWKWARD_STORY = Story("a}b~c#d\\", "<i>&amp;", "{x}~=9:0#$$", "[tex]", "&#125;\\", "$$")


def variant(weights=(2, 1, 3, 1, 2, 1), names="ABCDEF", story=NO_STORY, value=0):
    links = [(names[a], names[b], weight) for (a, b), weight in zip(ENDS, weights, strict=True)]
    market = Market.from_links(links, {names[0]: value})
    return Variant("Student Zebedee", Scenario(market, "Earns 987", story=story).placed())


def homework(*variants, title="Week 3", questions=QUESTIONS):
    return Homework(title, variants or (variant(), variant((1, 3, 1, 2, 2, 3))), questions)


def shown(markup):
    return BeautifulSoup(markup, "html.parser").get_text().replace("\N{WORD JOINER}", "")


def clozes(given):
    return ElementTree.fromstring(moodle_file(given)).findall("question[@type='cloze']")


def fields(cloze):
    """For each box, its answers as (is it right, number, feedback in HTML)."""
    found = []
    for field in re.findall(r"\{1:NUMERICAL:(.*?)(?<!\\)\}", cloze.findtext("questiontext/text")):
        answers = [
            re.fullmatch(r"(=|%0%)([1-9]\d*):0(?:#(.*))?", each).groups("")
            for each in re.split(r"(?<!\\)~", field)
        ]
        found.append([(mark == "=", int(n), html.unescape(said)) for mark, n, said in answers])
    return found


def package(given):
    """The zip, its manifest, and the groups of its quiz."""
    archive = zipfile.ZipFile(io.BytesIO(canvas_file(given)))
    manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
    path = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
    quiz = ElementTree.fromstring(archive.read(path))
    return archive, manifest, quiz.findall("{*}assessment/{*}section/{*}section")


def accepted(item):
    scoring = item.findall(".//{*}respcondition[{*}setvar='100']")
    found = [{end.text for end in each.findall(".//{*}or//*[@respident]")} for each in scoring]
    return [int(only) for (only,) in found]


def right_answers(market):
    values, links = plain(market)
    best, firsts = oracle.optimum(values, links), set()
    for price in range(1, int(best) + 1):
        [buyers] = oracle.play(values, links, [price])
        rest = {name: value for name, value in values.items() if name not in buyers}
        if buyers and price * len(buyers) + oracle.optimum(rest, links) == best:
            firsts.add(price)
    return [
        {oracle.revenue(values, links, oracle.greedy(values, links))},
        {oracle.revenue(values, links, [oracle.single(values, links)])},
        {best},
        firsts,
    ]


def check_answers(one):
    expected = right_answers(one.scenario.market)
    [cloze] = clozes(homework(one))
    assert [{n for right, n, _ in box if right} for box in fields(cloze)] == expected
    assert all(len({n for _, n, _ in box}) == len(box) for box in fields(cloze))
    groups = package(homework(one))[2]
    assert [set(accepted(group.find("{*}item"))) for group in groups] == expected
    return expected


@settings(max_examples=examples(32))
@given(st.tuples(*[st.integers(1, 4)] * len(ENDS)), st.integers(0, 3))
def test_both_banks_accept_just_what_the_oracle_does(weights, value):
    check_answers(variant(weights, value=value))


def test_every_best_first_price_is_right():
    tie = Market.from_links([("A", "B", 1)], {"A": 1, "B": 0})
    assert check_answers(Variant("", Scenario(tie)))[-1] == {1, 2}


def test_a_set_may_ask_only_for_prices():
    given = homework(questions=("prices",))
    assert [len(fields(each)) for each in clozes(given)] == [1, 1]
    assert [each.get("title") for each in package(given)[2]] == ["First optimal price"]


@pytest.mark.parametrize("write", [moodle_file, canvas_file])
@pytest.mark.parametrize("weight", [Fraction(1, 7), 0])
def test_answers_that_would_be_misread_are_refused(write, weight):
    with pytest.raises(PncError, match="whole numbers above 0"):
        write(homework(variant([weight] * len(ENDS))))


def test_a_moodle_question_has_its_figure_its_mistakes_and_its_working():
    given = homework()
    for cloze, one in zip(clozes(given), given.variants, strict=True):
        file, picture = cloze.find("questiontext/file"), network_picture(one.scenario)
        text = BeautifulSoup(cloze.findtext("questiontext/text"), "html.parser")
        assert text.img["src"] == f"@@PLUGINFILE@@/{file.get('name')}"
        assert picture.description in text.get_text()
        image = Image.open(io.BytesIO(png := base64.b64decode(file.text)))
        assert image.width == PIXELS * int(text.img["width"])
        assert not image.info
        assert len(png) < 0.6 * len(write_png(picture))
        assert image.convert("L").getextrema() == (0, 255)
        wrong = [(n, shown(said)) for right, n, said in fields(cloze)[0] if not right]
        assert wrong == [(each.answer, each.feedback) for each in mistakes(one, "greedy")] != []
        working = shown(cloze.findtext("generalfeedback/text"))
        assert f"Optimum: {one.solutions['optimal'].revenue}" in working


def test_a_canvas_quiz_draws_one_item_for_each_question_and_each_shows_its_network():
    given = homework()
    archive, manifest, groups = package(given)
    listed = [each.get("href") for each in manifest.findall(".//{*}file")]
    assert sorted(archive.namelist()) == sorted(["imsmanifest.xml", *listed])
    assert {each.external_attr >> 16 & 0o777 for each in archive.infolist()} == {0o644}
    assert {each.date_time[0] for each in archive.infolist()} == {2000}
    assert ElementTree.fromstring(archive.read(listed[1])).findtext("{*}points_possible") == "4"
    for group in groups:
        assert group.findtext(".//{*}selection_number") == "1"
        items = group.findall("{*}item")
        for item, one, path in zip(items, given.variants, listed[2:], strict=True):
            assert item.findtext(".//{*}fieldentry") == "numerical_question"
            text = BeautifulSoup(item.findtext("{*}presentation//{*}mattext"), "html.parser")
            assert text.img["src"] == f"%24IMS-CC-FILEBASE%24/{path}"
            assert network_picture(one.scenario).description in text.get_text()
            assert "may change from question to question" in text.get_text()


def test_a_student_sees_no_answer_and_nobody_is_named():
    one = variant((211, 103, 307, 101, 223, 109))
    [cloze], (archive, _, groups) = clozes(homework(one)), package(homework(one))
    seen = [re.sub(r"\{1:.*?\}", "", cloze.findtext("questiontext/text"))]
    seen += [each.findtext(".//{*}presentation//{*}mattext") for each in groups]
    numbers = {int(each) for each in re.findall(r"\b\d+\b", " ".join(seen))}
    assert 307 in numbers
    assert not numbers & set().union(*right_answers(one.scenario.market))
    for content in (moodle_file(homework(one)), *map(archive.read, archive.namelist())):
        assert b"Zebedee" not in content
        assert b"Earns 987" not in content


def test_identifiers_are_the_same_for_one_set_and_differ_between_sets():
    def identifiers(given):
        archive, _, groups = package(given)
        inside = [each.get("ident") for group in groups for each in [group, *group[1:]]]
        category = ElementTree.fromstring(moodle_file(given)).findtext(".//category/text")
        return [*archive.namelist()[1:], *inside, category]

    first, second = identifiers(homework()), identifiers(homework(variant(), variant(value=1)))
    assert len({*first, *second}) == len(first) + len(second)
    assert canvas_file(homework()) == canvas_file(homework())
    assert moodle_file(homework()) == moodle_file(homework())


@pytest.mark.parametrize("title", ["Week 3/4", "/a//b/", "a <b> & ]]> $$", "<" * 300])
def test_a_title_stays_one_category(title):
    given = homework(title=title)
    path = ElementTree.fromstring(moodle_file(given)).findtext(".//category/text")
    course, top, name = (each.replace("//", "/") for each in re.split("(?<!/)/(?!/)", path))
    assert (course, top) == ("$course$", "top")
    assert len(name) <= 255
    assert "<" not in name
    assert html.unescape(name).strip().startswith(title[:60])
    archive = package(given)[0]
    settings = ElementTree.fromstring(archive.read(archive.namelist()[2]))
    assert settings.findtext("{*}title") == title[:200]


def test_names_and_stories_stay_text():
    one = variant(names=AWKWARD, story=AWKWARD_STORY)
    check_answers(one)
    [cloze], item = clozes(homework(one)), package(homework(one))[2][0].find("{*}item")
    feedback = [said for right, _, said in fields(cloze)[0] if not right]
    assert [*map(shown, feedback)] == [each.feedback for each in mistakes(one, "greedy")]
    texts = [
        re.sub(r"\{1:NUMERICAL:.*?\}", "", cloze.findtext("questiontext/text")),
        cloze.findtext("generalfeedback/text"),
        *(each.text for each in item.findall(".//{*}mattext")),
    ]
    for text in texts:
        assert all(name.strip("\x01") in shown(text) for name in AWKWARD)
    for text in (*texts, *feedback):
        decoded = BeautifulSoup(text, "html.parser").get_text()
        assert not re.search(r"\$\$|\\[(\[]|\[tex|\{[\d#]|@@", decoded)


def test_names_too_long_for_canvas_give_way_to_numbers():
    names = [f"{each} {'&' * 150}" for each in range(8)]
    market = Market.from_links([(a, b) for a in names for b in names if a < b])
    long = homework(Variant("Ann", Scenario(market).placed()))
    assert bank.bank_of(long).entries[0].variant.scenario.market.names == tuple("12345678")
    assert package(long)[2]


def test_a_question_too_long_for_canvas_is_refused(monkeypatch):
    monkeypatch.setattr(bank, "rules", lambda scenario: ["x" * 17_000])
    with pytest.raises(PncError, match="too long for Canvas"):
        canvas_file(homework())


def test_names_become_numbers_if_no_font_can_draw_one():
    [cloze] = clozes(homework(variant(names=["A\U0010fff0", *"BCDEF"])))
    for part in ("questiontext", "generalfeedback"):
        text = shown(cloze.findtext(f"{part}/text"))
        assert "#6" in text
        assert "\U0010fff0" not in text


def test_a_computer_without_fonts_still_draws_accents(monkeypatch):
    monkeypatch.setattr(png_fonts, "_USUAL", ())
    monkeypatch.setattr(png_fonts, "_EAST_ASIAN", ())
    monkeypatch.setattr(png_fonts, "_installed", png_fonts._installed.__wrapped__)
    assert png_fonts.can_write("Zoë Łukasz Nguyễn Ольга ν", bold=True)
    assert not png_fonts.can_write("王芳", bold=True)


def test_each_figure_is_drawn_once_for_both_banks(monkeypatch):
    drawn = []
    monkeypatch.setattr(bank, "network_picture", lambda s: drawn.append(s) or network_picture(s))
    given = homework(variant(names="UVWXYZ"))
    moodle_file(given)
    canvas_file(given)
    assert len(drawn) == 1
