"""With --pseudonyms no real name is written or printed, and the mathematics is unchanged."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc import Market, solve
from pnc.cli import main
from pnc.deck import Board, Cue, Deck, Scene
from pnc.formats.scenario_file import read_scenario, write_scenario
from pnc.formats.talk_file import read_talk, write_talk
from pnc.lessons import LESSONS
from pnc.mentions import Renamer
from pnc.networks.sat import Gadget
from pnc.pseudonyms import talk_with_pseudonyms, with_pseudonyms
from pnc.scenario import Scenario
from tests.markets import grouped_markets

VALUES = {"Annabel Okafor": 1, "王芳": 2, "Дмитрий": 3, "Zoltán": 4}
ANNABEL, WANG, DMITRI, ZOLTAN = VALUES
TRACES = re.compile("annabel|okafor|王芳|дмитри|zolt.n|u738b", re.I)
CLASS = Market.from_links([(ANNABEL, WANG), (WANG, DMITRI, 2), (DMITRI, ZOLTAN)], VALUES)
PAIR = Market.from_links([(WANG, ANNABEL)], {WANG: 2, ANNABEL: 1})
TALK = Deck(
    "Annabel's week",
    (
        Scene(
            "王芳的朋友",
            "**Okafor** pays $v_{Zoltan}$ for друзья Дмитрия.",
            Scenario(CLASS, title="ANNABEL and friends"),
            (Cue(0, "Watch 王芳.", 0, None, (1, 3)),),
            Board("Zoltán's turn", ("Annabel",), (("王芳",),)),
            boxes=(Gadget("Дмитрий", (2,)),),
        ),
        Scene("okafor-class.csv", "Zoltán has left 王芳.", Scenario(PAIR, strategy="seller")),
    ),
    "after Zoltán",
)


def everything_shown(capsys):
    paths = [path for path in Path("out").rglob("*") if path.is_file()]
    return "".join([*capsys.readouterr(), *(f"{path}{path.read_text('utf-8')}" for path in paths)])


@pytest.mark.parametrize(
    "command",
    [
        "export talk.json -o out/talk.html",
        "export talk.json -o out/talk.json",
        "site -o out talk.json class.json",
        *(f"export class.json -o out/class.{end}" for end in ("json", "html", "svg", "csv")),
        "export class.json -o out/class.tex --beamer",
    ],
)
def test_no_real_name_is_left_not_even_from_an_earlier_run(command, capsys, small_sites):
    Path("out").mkdir()
    Path("talk.json").write_bytes(write_talk(TALK))
    Path("class.json").write_bytes(write_scenario(Scenario(CLASS, title="王芳的朋友")))
    assert main(command.split()) == 0
    assert TRACES.search(everything_shown(capsys))
    assert main([*command.split(), "--pseudonyms"]) == 0
    capsys.readouterr()  # it names the pages that it removed
    assert TRACES.findall(everything_shown(capsys)) == []


def test_a_talk_calls_each_person_by_one_name_and_points_at_the_same_people():
    talk = read_talk(write_talk(talk_with_pseudonyms(TALK)))
    first, second = talk.scenes
    market = first.scenario.market
    annabel, wang, dmitri, zoltan = (
        name for _, name in sorted(zip(market.intrinsic.tolist(), market.names, strict=True))
    )
    assert (talk.title, first.title) == (f"{annabel}'s week", f"{wang}的朋友")
    assert first.text == f"**{annabel}** pays $v_{{{zoltan}}}$ for друзья {dmitri}."
    assert second.text == f"{zoltan} has left {wang}."
    assert second.scenario.market.values == {wang: 3, annabel: 2}
    assert {market.names[at] for at in first.cues[0].close_up} == {wang, zoltan}
    assert [market.names[at] for at in first.boxes[0].members] == [first.boxes[0].label] == [dmitri]


def test_a_lessons_scene_keeps_its_letters_but_not_a_students_name():
    taught = next(iter(LESSONS.values())).scene(1)
    asking = replace(taught, text=f"{taught.text} Ask Annabel.")
    shown, _ = talk_with_pseudonyms(Deck("", (asking, TALK.scenes[1]))).scenes
    assert shown.scenario == taught.scenario
    assert shown.text.startswith(taught.text)
    assert not TRACES.search(shown.text)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("王芳", "王芳的朋友", "X的朋友"),
        ("王小明", "小明和王小明", "X和X"),
        ("山田 太郎", "山田太郎と山田さん", "XとXさん"),
        ("김민수", "민수의 친구", "X의 친구"),
        ("สมชาย", "เพื่อนของสมชายซื้อ", "เพื่อนของXซื้อ"),
        ("أحمد", "ليلى واحمد", "ليلى وX"),
        ("דני", "ודני קונה", "וX קונה"),
        ("राम", "राम के दोस्त", "X के दोस्त"),
        ("ნინო", "ნინოს", "Xს"),
        ("Анна", "у Анны с Анной", "у X с X"),
        ("Νίκος", "του Νίκου", "του X"),
        ("Ann", "Ann的朋友, ANN, ann_1, Ａｎｎ, A\u200bnn", "X的朋友, X, X_1, X, X"),
        ("Ann", "Annual planning", "Annual planning"),
        ("José", "Jose\u0301 and JOSE", "X and X"),
        ("Işıl", "IŞIL'ın", "X'ın"),
        ("Maria", "Marias Freunde", "X Freunde"),
        ("Ann Lee", "Lee, Ann; ann lee; Ann's", "X; X; X's"),
        ("ann.lee@uni.example", "Ask ann", "Ask X"),
        ("cy@uni.example", "Ask cy@uni.example", "Ask X"),
        ("Łukasz Wałęsa", "Lukasz Walesa, dla Łukasza", "X, dla X"),
        ("Søren Bjørn", "Soren; Bjoern", "X; X"),
        ("Đặng Văn Đức", "Dang Van Duc", "X"),
        ("Jürgen Müller", "Juergen Mueller; Muller", "X; X"),
        ("Ann Lee", "ann buys; AnnLee; Anns; the Lees", "X buys; X; X; the X"),
        ("Pat O'Brien", "OBrien", "X"),
        ("Thi Doe", "This one. Does it?", "This one. Does it?"),
        ("王小明", "王同学和老王在王国", "X和X在王国"),
        ("Tom Price", "Tom's price is 3", "X's price is 3"),
        ("Max", r"Max pays $\max(a, b)$", r"X pays $\max(a, b)$"),
        ("7", "#7 pays 7", "X pays 7"),
        ("20231234", "20231234 pays", "X pays"),
        ("Student 12", "Student 12 pays 12", "X pays 12"),
        ("B", "B buys, b does not", "X buys, b does not"),
        ("😀", "a😀", "aX"),
    ],
)
def test_a_name_is_found_in_any_script(name, text, expected):
    assert Renamer({name: "X"}).renamed(text) == expected


def test_a_word_that_people_share_is_nobodys_in_particular():
    renamer = Renamer({"Ann Lee": "X", "Bo Lee": "Y", "Ann": "Z"})
    assert renamer.renamed("Lee: Ann Lee; Bo; ANN") == "somebody: X; Y; Z"
    assert renamer.renamed("Bo, Lee and Lee, Bo") == "Y, somebody and Y"


@given(st.text(st.characters(categories=["L"]), min_size=2, max_size=8), st.text(max_size=8))
def test_any_name_that_stands_apart_is_replaced(name, other):
    renamed = Renamer({name: "\0", other: "\0"} | {name: "\0"}).renamed(f"({name})")
    assert renamed == "(\0)"


@given(grouped_markets())
def test_pseudonyms_change_no_revenue(markets):
    for market in markets:
        hidden = with_pseudonyms(Scenario(market)).market
        assert set(hidden.names).isdisjoint(market.names)
        for strategy in ("greedy", "single"):
            assert solve(hidden, strategy).revenue == solve(market, strategy).revenue


def test_real_names_that_look_made_up_are_replaced_too():
    real = Scenario(Market.from_links([("Fern", "Wren"), ("Wren", "Alder Smith")]))
    assert {"Fern", "Wren", "Alder"}.isdisjoint(with_pseudonyms(real).market.names)


def test_a_network_has_the_pseudonyms_that_it_had_in_earlier_releases():
    frozen = Path(__file__).parents[1] / "data" / "frozen" / "pseudonyms.json"
    assert with_pseudonyms(Scenario(CLASS)) == read_scenario(frozen.read_bytes())


@pytest.mark.parametrize("command", ["info in", "export in -o x.html", "site -o out in"])
@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("from,to,weight\nAnnabel,Okafor,1\nOkafor,Annabel,2\n", "--repeats"),
        ('from,to,weight\n"Jo ""Annabel"" Lee",Okafor,-1\n', "row 2"),
        ("from,to,Annabel,Okafor\na,b,1,2\n", "--weight-column"),
        (json.dumps(json.loads(write_talk(TALK))).replace('"weight": "2"', '"weight": "-2"'), ""),
    ],
)
def test_a_refusal_names_its_cause_and_nobody(command, content, cause, capsys):
    Path("in").write_text(content)
    assert main([*command.split(), "--pseudonyms"]) == 2
    said = capsys.readouterr().err
    assert cause in said
    assert not TRACES.search(said)
