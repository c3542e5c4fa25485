import io

import pytest
from openpyxl import Workbook

from pnc.formats import Question
from pnc.homework.roster import RosterOptions, read_roster
from pnc.model.errors import PncError

MOODLE = """\
"First name","Last name","ID number",Institution,Department,"Email address","Course total (Real)"
Ann,Lee,007,,Economics,ann@example.edu,71.00
José,"de la Cruz",012,,Physics,jose@example.edu,-
"""
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (101)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Lee, Ann",51,007,ann@example.edu,ECON 101,9.00
"de la Cruz, José",52,012,jose@example.edu,ECON 101,
"Student, Test",53,,8f3a9c,ECON 101,
"""
PLAIN, TURNED = ["Ann Lee", "José de la Cruz"], ["Lee, Ann", "de la Cruz, José"]


def read(text, **options):
    data = text if isinstance(text, bytes) else text.encode()
    return read_roster(data, RosterOptions(**options))


def names(text, **options):
    return [each.name for each in read(text, **options).students]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ann Lee\n\n  José  de la Cruz \n", PLAIN),
        ("Name\r\nAnn Lee\r\nJosé de la Cruz", PLAIN),
        ("1. Ann Lee\n2. José de la Cruz", PLAIN),
        ("Ann Lee,71\nJosé de la Cruz,8", PLAIN),
        ("Ann Lee <ann@example.edu>\nJosé de la Cruz <jose@example.edu>", PLAIN),
        ("Lee, Ann\nde la Cruz, José", TURNED),
        ('"Lee, Ann"\n"de la Cruz, José"', TURNED),
        ("Student\nLee, Ann\nde la Cruz, José", TURNED),
        ("Last, James\nCher\nKing, Martin, Jr.", ["Last, James", "Cher", "King, Martin, Jr."]),
        ("Ann,Student\nBob,Student\nCy,Student\nDi,Student", ["Ann", "Bob", "Cy", "Di"]),
        ("Lee, Ann\nBob Ray\nCy Young\nDi Fox", ["Lee, Ann", "Bob Ray", "Cy Young", "Di Fox"]),
        ("007\n012\n100", ["007", "012", "100"]),
        ("ann@example.edu\njose@example.edu", ["ann", "jose"]),
        ("<b>&$_%\n王芳\n=1+1\n#7\nO'Neil", ["<b>&$_%", "王芳", "=1+1", "#7", "O'Neil"]),
        ("Ann", ["Ann"]),
        ("王伟\nAnn Lee\nJosé de la Cruz", ["王伟", *PLAIN]),
        ("José de la Cruz\nAnn Lee\nBob Ray", [*PLAIN[::-1], "Bob Ray"]),
        ("ann lee\nbob ray\nCy Young", ["ann lee", "bob ray", "Cy Young"]),
        ("Ann\n\nBob\n\nCy", ["Ann", "Bob", "Cy"]),
        ("\x1b[1;32mAnn Lee\x1b[0m\n\x1b[32mJosé de la Cruz\x1b[m", PLAIN),
        ("Lee, Ann\nLee, Bob", ["Lee, Ann", "Lee, Bob"]),
        ("Ann Lee\nJosé de la Cruz".encode("utf-16"), PLAIN),
    ],
)
def test_a_list_of_names(text, expected):
    assert names(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (MOODLE, PLAIN),
        (MOODLE.encode("cp1252"), PLAIN),
        (CANVAS, TURNED),
        ("ECON 101\n\nName;Vorname;Matrikelnummer\nLee;Ann;007\nde la Cruz;José;012", PLAIN),
        ("Numer\tOsoba\n007\tAnn Lee\n012\tJosé de la Cruz", PLAIN),
        ("1,007,Ann Lee\n2,012,José de la Cruz", PLAIN),
        ("Name,ID\nLee, Ann,007\nde la Cruz, José,012", TURNED),
        ("Lee, Ann, 007\nde la Cruz, José, 012", TURNED),
    ],
)
def test_a_table_keeps_ids_and_emails(text, expected):
    students = read(text).students
    assert [(each.name, each.id) for each in students] == [
        *zip(expected, ("007", "012"), strict=True)
    ]
    assert students[0].email == ("ann@example.edu" if "@" in str(text) else "")


def test_what_is_skipped_is_said():
    assert '"Points Possible", "Student, Test"' in read(CANVAS).notices[-1]
    assert 'something else: "Total"' in read(MOODLE + "Total,,,,,,71").notices[-1]


@pytest.mark.parametrize(
    ("text", "option", "answer", "expected"),
    [
        ("Lee,Ann\nde la Cruz,José", "name_column", "2,1", PLAIN),
        ("ECON 101\nAnn Lee\nJosé de la Cruz", "header", "yes", PLAIN),
        ("Ann Lee\nJosé de la Cruz\nann lee", "namesakes", "merge", PLAIN),
        ("Ann\nAnn (1)\nAnn", "namesakes", "apart", ["Ann (1) (1)", "Ann (1) (2)", "Ann (2)"]),
    ],
)
def test_doubt_is_a_question(text, option, answer, expected):
    with pytest.raises(Question) as asked:
        read(text)
    assert asked.value.option == option and answer in dict(asked.value.choices)
    assert names(text, **{option: answer}) == expected


@pytest.mark.parametrize(
    "heading", ["Nombre completo", "Họ và tên", "Teilnehmer", "ФИО", "Class list", "Our Class\n"]
)
def test_one_sign_of_a_heading_is_a_question(heading):
    text = "\n".join([heading, *PLAIN])
    with pytest.raises(Question, match="--header"):
        read(text)
    assert names(text, header="yes") == PLAIN
    assert names(text, header="no") == [heading.strip(), *PLAIN]


def test_a_clear_heading_and_a_total_are_skipped_and_said():
    text = "ECON 101 Spring 2027\n\nAnn Lee\nJosé de la Cruz\nTotal: 2"
    assert names(text) == names(text, header="yes") == PLAIN
    assert all(each in " ".join(read(text).notices) for each in ("ECON 101", "Total: 2"))
    assert names(text, header="no")[0] == "ECON 101 Spring 2027"


def test_notes_on_what_may_be_wrong():
    assert "--header yes" in read("Our Class\nAnn Lee\nBob Ray").notices[0]
    assert "--header" not in read("Name\nAnn Lee\nBob Ray").notices[0]
    assert "unlike the rest" in read("Roll\nAnn\nBob\nCy\nDi\nEd").notices[1]
    assert 'same id: "007"' in read("name,id\nAnn,007\nBob,007\nCy,012").notices[1]


def test_namesakes_are_told_apart_by_id_but_never_by_email():
    assert names("name,id\nAnn,007\nAnn,012") == ["Ann (007)", "Ann (012)"]
    assert names("name,username\nAnn,a@example.edu\nAnn,b@example.edu") == ["Ann (1)", "Ann (2)"]


def test_a_workbook_asks_about_its_sheets_and_hidden_rows():
    book = Workbook()
    book.active.append(["Marks are due in May"])
    sheet = book.create_sheet("Class")
    for row in (("Surname", "First name", "Student ID"), ("Lee", "Ann", 7), ("Ray", "Bob", 8)):
        sheet.append(row)
    sheet["C2"].number_format, sheet.row_dimensions[3].hidden = "000", True
    book.save(file := io.BytesIO())
    for options, words in (({}, "--sheet"), ({"sheet": "class"}, "--extras")):
        with pytest.raises(Question, match=words):
            read(file.getvalue(), **options)
    assert read(file.getvalue(), sheet="Class", extras="skip").students == (("Ann Lee", "007", ""),)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("Name,Email\n", "no students"),
        ("Ann, Bob, Cy", "one line"),
        ("Ann " * 40, "too long"),
        ('{"format": "pnc-homework"}', "not a roster"),
        (b"%PDF-1.4", "PDF"),
        pytest.param("\n".join(f"s{each}" for each in range(1001)), "1,000", id="too many"),
    ],
)
def test_what_is_no_roster_is_refused(text, words):
    with pytest.raises(PncError, match=words):
        read(text)


def test_a_chinese_name_from_two_columns_has_its_family_name_first():
    roster = read_roster("First name,Last name\n明,李\nAnn,Lee".encode())
    assert [each.name for each in roster.students] == ["李明", "Ann Lee"]
