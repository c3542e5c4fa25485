"""Tables are read by their shape in any language, and a real doubt gets one question."""

import io
import zipfile
from itertools import combinations

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc import PncError
from pnc.decoding import ENCODINGS
from pnc.formats import Question
from tests.formats.readings import assert_reads, facts, read, refusal, workbook

RING = "source,target\nAnn,Bob\nBob,Cy\nCy,Di\nDi,Ed\nEd,Ann\n"
RING_READ = "Ann Bob / Bob Cy / Cy Di / Di Ed / Ed Ann"
CLASS = "Ann Bob / Ann Cy / Cy Di"


def form(header, *rows):
    timed = (f"1.3.2025 10:15:0{number},{row}\n" for number, row in enumerate(rows))
    return f"Aika,{header}\n" + "".join(timed)


def friends(second, more="", answers=("", "", "", "")):
    rows = ("Ann,Bob,Cy", f"Bob,Ann,{second}", "Cy,Di,Ann", "Di,Cy,")
    return form(f"Nimi,Kaveri 1,Kaveri 2{more}", *map(str.__add__, rows, answers))


# Each has a file, any table of values, the option, words of the question, and answers.
DOUBTS = {
    "header": (
        "Kuka,Kenet\nAnn,Bob\nBob,Cy\n",
        None,
        "header",
        "Kuka",
        {"yes": "Ann Bob / Bob Cy"},
    ),
    "declining": (friends("En halua sanoa"), None, "blank", "sanoa", {"En halua sanoa": CLASS}),
    "nobody in small letters": (friends("ei"), None, "blank", '"ei"', {"ei": CLASS}),
    "slip": (
        friends("Anne"),
        None,
        "merge",
        "Anne",
        {"alike": CLASS, "none": f"{CLASS} / Bob Anne"},
    ),
    "pay": (
        friends("", ",Hinta", (",5", ",£1.00", ",N/A", ',"0,5"')),
        None,
        "value_column",
        "Hinta",
        {"Hinta": f"{CLASS} / Ann = 5 / Bob = 1 / Di = 0.5", "none": CLASS},
    ),
    "dislike": (
        form("Nimi,Pidän,En pidä", "Ann,Bob,Cy", "Bob,Ann,Cy", "Cy,Bob,Ann"),
        None,
        "roles",
        "En pidä",
        {"ignore,person,friend,ignore": "Ann Bob / Bob Cy"},
    ),
    "first names": (
        form("Nimi,Kaveri 1,Kaveri 2", "Ann Ek,Bob,", "Bob Ray,Ann,Cy", "Cy Do,Bob,"),
        None,
        "merge",
        '"Bob" and "Bob Ray"',
        {"alike": '"Ann Ek" "Bob Ray" / "Bob Ray" "Cy Do"'},
    ),
    "first names in lists": (
        form("Nimi,Kaverit", 'Ann Ek,"Bob, Cy"', "Bob Ray,Ann", 'Cy Do,"Bob, Ann"'),
        None,
        "merge",
        '"Bob" and "Bob Ray"',
        {"alike": '"Ann Ek" "Bob Ray" / "Bob Ray" "Cy Do" / "Ann Ek" "Cy Do"'},
    ),
    "ages beside one friend": (
        "Nimi,Kaveri,Ikä\nA,B,19\nB,A,20\nC,A,19\nD,C,21\nE,C,19\nF,E,20\n",
        None,
        "value_column",
        "Ikä",
        {},
    ),
    "nobody as the one friend": (
        "Nimi,Kaveri,Luokka\nAl,Bo,a\nBo,Cy,a\nCy,Di,b\nDi,Eikukaan,b\nEd,Eikukaan,a\nFi,Di,b\n",
        None,
        "blank",
        "Eikukaan",
        {"Eikukaan": "Al Bo / Bo Cy / Cy Di / Fi Di / Ed"},
    ),
    "words for an amount": (
        friends("", ",Pay", (",5", ",8 euroa", ",1", ",2")),
        None,
        "blank",
        "8 euroa",
        {"8 euroa": f"{CLASS} / Ann = 5 / Cy = 1 / Di = 2"},
    ),
    "three kinds of mark": (
        "Nimi,K [A],K [B],K [C]\nA,,hyvin,ei\nB,vähän,,vähän\nC,ei,ei,\n",
        None,
        "blank",
        "hyvin",
        {"ei": "A B / B C"},
    ),
    "ranks in a matrix": (
        ",A,B,C,D\nA,,1,2,\nB,1,,,2\nC,2,,,1\nD,,2,1,\n",
        None,
        "weight_column",
        "ranks",
        {"none": "A B / A C / B D / C D", "weight": "A B / A C 2 / B D 2 / C D"},
    ),
    "a mean under links": (
        "from,to,weight\nA,B,2\nB,C,4\nKeskiarvo,,3\n",
        None,
        "extras",
        "Keskiarvo",
        {"skip": "A B 2 / B C 4"},
    ),
    "a mean under values": (
        RING,
        "id,value\nAnn,1\nBob,4\nKeskiarvo,2.5\n",
        "extras",
        "Keskiarvo",
        {"skip": f"{RING_READ} / Ann = 1 / Bob = 4"},
    ),
    "one name twice": (
        form("Nimi,Kaveri 1,Kaveri 2", "Ann,Bob,", "Bob,Cy,", "Cy,Bob,", "Ann,Cy,"),
        None,
        "namesakes",
        "Rows 2 and 5",
        {"merge": "Ann Bob / Bob Cy / Ann Cy", "apart": 'Ann Bob / Bob Cy / "Ann (row 5)" Cy'},
    ),
    "ages beside a matrix": (
        ",A,B,C,Ikä\nA,0,1,1,20\nB,1,0,0,21\nC,1,0,0,19\n",
        None,
        "extras",
        "Ikä",
        {"skip": "A B / A C"},
    ),
    "numbered rows": (
        "nro,mistä,mihin\n1,1,2\n2,1,3\n3,2,3\n4,3,4\n5,2,4\n",
        None,
        "roles",
        "ends",
        {"ignore,person,friend": "1 2 / 1 3 / 2 3 / 3 4 / 2 4"},
    ),
    "no value": (
        RING,
        "Student,Willingness to pay\nAnn,4\nBob,2\nCy,3\nDi,1\nEd,n/a\n",
        "blank",
        "row 6",
        {"n/a": f"{RING_READ} / Ann = 4 / Bob = 2 / Cy = 3 / Di = 1"},
    ),
    "ages": (RING, "nimi,ikä\nAnn,19\nBob,20\n", "value_column", "ikä", {"none": RING_READ}),
    "a slip among values": (
        RING,
        "id,value\nAnne,3\nBob,1\n",
        "unmatched",
        "Anne",
        {"match": f"{RING_READ} / Ann = 3 / Bob = 1"},
    ),
}


@pytest.mark.parametrize("kind", DOUBTS)
def test_a_doubt_gets_one_question_and_each_answer_its_reading(kind):
    text, values, option, words, answers = DOUBTS[kind]
    with pytest.raises(Question, match=words) as asked:
        read(text, values)
    assert asked.value.option == option
    for answer, expected in answers.items():
        assert answer in dict(asked.value.choices)
        assert_reads(text, expected, values, **{option: answer})


@pytest.mark.parametrize("merge", ["ann=Ann", "Ann=ann"])
def test_of_two_answers_under_two_spellings_the_last_value_counts(merge):
    text = form("Name,Friend 1,Friend 2,Pay", "Ann,Bob,,1", "Bob,Ann,,2", "ann,Cy,,9", "Cy,Bob,,3")
    reading = read(text, merge=merge)
    assert facts(reading.market)[0][merge[-3:]] == 9
    assert "last value" in " ".join(reading.notices)
    assert "apart" not in " ".join(reading.notices)


@pytest.mark.parametrize(
    ("rows", "value"), [("Anne,5\nAnn,3", 3), ("Ann,3\nAnne,5", 3), ("Anne,5", 5), ("Ann,3", 3)]
)
def test_a_table_of_values_does_not_bring_back_a_merged_name(rows, value):
    links, table = "from,to\nAnn,Bob\nAnne,Cy\n", f"id,value\n{rows}\nBob,0\nCy,0\n"
    assert_reads(links, f"Ann Bob / Ann Cy / Ann = {value}", table, merge="Anne=Ann")


def test_only_a_forms_answers_are_a_survey():
    assert read(friends("")).is_survey
    assert read("Nimi,Kaveri [Ann],Kaveri [Bob]\nAnn,,2\nBob,2,\n").is_survey
    assert read("Nimi,Ann,Bob,Cy\nAnn,ei,on,ei\nBob,ei,ei,on\nCy,ei,ei,ei\n").is_survey
    assert not read(RING).is_survey
    assert not read(",a,b,c\nb,1,0,1\na,0,1,0\nc,0,1,0\n").is_survey


def edited(data, change):
    book = openpyxl.load_workbook(io.BytesIO(data))
    change(book)
    book.save(out := io.BytesIO())
    return out.getvalue()


BOOK = workbook(
    Links=[["from", "to"], ["Ann", "Bob"], ["Bob", "Cy"], ["Cy", "Ann"]],
    People=[["name", "value"], ["Ann", 3], ["Bob", 0], ["Cy", 0]],
)


def test_rows_that_are_filtered_out_are_asked_about():
    book = edited(BOOK, lambda book: setattr(book["Links"].row_dimensions[4], "hidden", True))
    assert "Row 4 is hidden" in refusal(book)
    assert_reads(book, "Ann Bob / Bob Cy / Ann = 3", extras="skip")
    assert_reads(book, "Ann Bob / Bob Cy / Cy Ann / Ann = 3", extras="keep")


def test_a_hidden_sheet_of_consumers_is_asked_about():
    book = edited(BOOK, lambda book: setattr(book["People"], "sheet_state", "hidden"))
    assert '"People"' in refusal(book)
    assert read(book, extras="skip").market.total_intrinsic == 0
    assert read(book, extras="keep").market.total_intrinsic == 3


def test_styles_that_openpyxl_rejects_do_no_harm():
    with zipfile.ZipFile(io.BytesIO(BOOK)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"</fills>", b"<fill/></fills>"))
    with pytest.raises(TypeError):
        openpyxl.load_workbook(out)
    assert read(out.getvalue()).market == read(BOOK).market


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_the_option_names_the_encoding(encoding):
    name = next(
        each
        for each in ("Zoë", "Žofia", "Яна", "王芳", "Νίκος", "דוד", "สุดา", "علي")
        if each.encode(encoding, "ignore").decode(encoding) == each
    )
    reading = read(f"from,to\n{name},Bob\n".encode(encoding), encoding=encoding)
    assert reading.market.names == (name, "Bob")
    assert any(encoding in each for each in reading.notices) != encoding.startswith("utf")


def test_an_encoding_for_one_of_two_files_leaves_the_other_in_unicode():
    links, values = "from,to\nLucía,Martín\n", "id,value\nLucía,1\nMartín,2\n"
    for pair in ((links.encode("cp1252"), values), (links, values.encode("cp1252"))):
        assert read(*pair, encoding="cp1252").market.values == {"Lucía": 2, "Martín": 3}


@pytest.mark.parametrize("encoding", ["klingon", "zlib", "utf-16", "a\0"])
def test_an_encoding_that_does_not_fit_is_refused(encoding):
    with pytest.raises(PncError, match="encoding"):
        read("a,b,2", encoding=encoding)


NAMES = ["José", "王芳", "Дарья", "Işıl", "Mary Lee", "서연", "Νίκος", "Ulf"]
words = st.text("bcdfgжзф漢字あ", min_size=4, max_size=8)


@given(st.data(), st.lists(words, min_size=4, max_size=4, unique=True), st.sampled_from(",;\t"))
def test_a_clean_table_opens_whatever_its_titles_say(data, titles, separator):
    people = data.draw(st.lists(st.sampled_from(NAMES), min_size=5, unique=True))
    pairs = [
        pair
        for pair in combinations(people, 2)
        if people.index(pair[1]) == people.index(pair[0]) + 1 or data.draw(st.booleans())
    ]
    links = {frozenset(pair): 1 for pair in pairs}
    named = {name: [b for a, b in pairs if a == name] for name in people}
    time, who, whom, amount = titles
    boxes = [f"{whom} {number}" for number in range(1, len(people))]
    tick = data.draw(st.sampled_from("x○√v"))

    def ticks(name):
        return [tick * (other in named[name]) for other in people]

    layouts = {
        "links": [[amount, who, whom], *(["1", a, b] for a, b in pairs)],
        "columns": [[who, *boxes], *([name, *named[name]] for name in people)],
        "list": [[time, who, whom], *(["9:41", name, "、".join(named[name])] for name in people)],
        "matrix": [[who, *people], *([name, *ticks(name)] for name in people)],
        "grid": [
            [time, who, *(f"{whom}: {name}" for name in people)],
            *(["9:41", name, *ticks(name)] for name in people),
        ],
    }
    for layout, rows in layouts.items():
        text = "\n".join(map(separator.join, rows))
        assert facts(read(text).market) == (dict.fromkeys(people, 0), links), layout
