"""Proofs and other scenes as figures."""

from dataclasses import replace
from fractions import Fraction
from xml.etree import ElementTree

import pytest

from pnc import Market
from pnc.app.play.exporting import (
    ask_export,
    download_blank_figure,
    download_figure,
    download_map_figure,
    download_table,
)
from pnc.deck import Board, Cue, Scene
from pnc.formats.link import share_link
from pnc.networks import example
from pnc.playing import Pricer
from pnc.proofs import proof_scene
from pnc.scenario import PROOF_NAMES, Scenario
from pnc.story import Story
from pnc.views.figures import blank_file, proof_file
from pnc.views.figures.bars import bars_picture
from pnc.views.figures.scenes import SceneDrawing
from pnc.views.figures.shapes import ACCENT, INK, TINT, Circle, Polygon, Text
from tests import oracle
from tests.app.browser import Tab
from tests.figures.test_blank import shapes
from tests.markets import plain

PRICER = Pricer(1)
SIX = example("clique-and-triangle")


def scene_picture(scene, pricer, click, **options):
    return SceneDrawing(scene, pricer, **options).at(click)


def words(picture):
    return " ".join(each.words for each in shapes(picture, Text))


def revenue(market, prices):
    return oracle.revenue(*plain(market), prices)


@pytest.mark.parametrize("name", PROOF_NAMES)
def test_each_click_has_its_sentence_and_the_same_size(name):
    scene = proof_scene(replace(example("split"), proof=name), PRICER)
    drawing = SceneDrawing(scene, PRICER)
    pictures = [drawing.at(click) for click in range(len(scene.cues))]
    assert all(cue.says in words(each) for cue, each in zip(scene.cues, pictures, strict=True))
    assert len({(each.width, each.height) for each in pictures}) == 1
    assert drawing.at(999) == pictures[-1]


def test_a_row_of_the_board_waits_for_its_click_and_can_be_left_out():
    cues = [Cue(0, "Before.", shown=1), Cue(9, "After.", lit=1)]
    scene = Scene("", "", SIX, cues, Board("Rows", (), [("first",), ("second",)]))
    early, last = (scene_picture(scene, PRICER, click) for click in (0, 99))
    assert "first" in words(early) and "second" not in words(early) + early.description
    assert [each.bold for each in shapes(last, Text) if each.words == "second"] == [True]
    bare = words(scene_picture(scene, PRICER, 99, with_board=False, with_sentence=False))
    assert "first" not in bare and "After" not in bare and "so far 13" in bare


def test_the_filled_coins_are_the_revenue():
    picture = scene_picture(Scene("", "", replace(SIX, proof="greedy-floor")), PRICER, 99)
    filled = [each for each in shapes(picture, Circle) if each.paint.fill == ACCENT]
    assert len(filled) - 1 == revenue(SIX.market, [5, 2, 1])  # one is in the key


def test_a_partly_filled_coin_is_filled_to_its_share():
    market = Market.from_links([("A", "B", 3)], {"C": 10})
    scene = Scene("", "", Scenario(market, strategy="own", prices=("5/2",)), payments=True)
    picture = scene_picture(scene, PRICER, 3)
    radius = max(each.radius for each in shapes(picture, Circle) if each.paint.stroke == ACCENT)
    levels = [each.corners for each in shapes(picture, Polygon) if each.paint.fill == TINT][:3]
    depths = sorted(max(y for _, y in each) - min(y for _, y in each) for each in levels)
    assert depths == pytest.approx([1.8 * radius / 4, *[2 * radius * 5 / 6] * 2])


def test_a_cue_without_a_sentence_has_the_stage_s_narration():
    scene = Scene("", "", SIX, [Cue(0, "Mine."), Cue(1), Cue(9)])
    assert "seller asks 5" in words(scene_picture(scene, PRICER, 1))
    assert "13 in all" in words(scene_picture(scene, PRICER, 2))


def test_a_row_that_is_being_worked_out_shows_no_sale():
    scene = Scene("", "", replace(example("split"), proof="split-table"))
    shown = words(scene_picture(scene, PRICER, 5))
    assert "Working out row 2" in shown and "Revenue" not in shown


def test_framed_areas_are_in_proportion_to_revenue():
    market = Market.from_links([("A", "B", "5/2"), ("B", "C"), ("C", "D", 3)], {"A": 2, "E": 1})

    def area(prices):
        picture = bars_picture(PRICER.replay(market, prices), 99, None, "#000000", Story(), 300)
        framed = [each.corners for each in shapes(picture, Polygon) if each.paint.stroke == INK]
        return sum((far[0] - near[0]) * (far[1] - near[1]) for near, _, far, _ in framed)

    one, two = (Fraction(3),), (Fraction(4), Fraction(1))
    assert area(one) / area(two) == pytest.approx(revenue(market, one) / revenue(market, two))


def test_a_story_stays_text():
    story = Story("<i>", "<b>", "<b>s", "a&b", "a&bs", "£")
    scenario = replace(SIX, story=story, proof="greedy-floor", step=99)
    for svg in (blank_file("svg", scenario), proof_file("svg", scenario, PRICER)):
        text = "".join(ElementTree.fromstring(svg).itertext())
        assert "Each name is one <b>. Links join a&bs." in text
    assert "so far £13" in text and "the <i> to 6 <b>s" in text


def test_a_scene_of_nobody_or_of_two_sales_is_drawn():
    assert "Start" in words(
        scene_picture(Scene("", "", Scenario(Market.from_links([]))), PRICER, 9)
    )
    both = words(scene_picture(Scene("", "", replace(SIX, versus="optimal")), PRICER, 99))
    assert "so far 13" in both and "so far 14" in both


def test_plays_dialog_exports_the_proof_and_the_sheets_figures():
    scenario = replace(SIX, proof="greedy-floor")
    click = [cue.step for cue in proof_scene(scenario, PRICER).cues].index(6)  # after round 2
    link = share_link(scenario, "http://127.0.0.1")
    tab = Tab(link.removeprefix("http://127.0.0.1"))
    name, figure = tab.download(download_figure("svg", 0, click))
    assert name.endswith(f"-step-{click}.svg") and b"so far 11" in figure and b"coin" in figure
    assert tab.do(ask_export(0, click)).view.answer["table"]["foot"][-1][1:] == ["5", "11", ""]
    assert "greedy-earns-at-least-half" in tab.download(download_table("csv", 0, None))[0]
    assert tab.download(download_blank_figure("tikz")) == (
        "blank-figure.tex",
        blank_file("tikz", SIX),
    )
    assert b"The sale map" in tab.download(download_map_figure("svg"))[1]
