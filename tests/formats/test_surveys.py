"""A person in each row, roles, look-alike names, and tables that are not networks."""

import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc import Market, solve
from pnc.formats import Question, results
from pnc.formats.alike import merge_option
from pnc.formats.options import preview_of
from pnc.formats.sheets import csv_file
from tests.formats.readings import assert_reads, facts, read, refusal

CLASS = "Ann Bob / Ann Cy / Di"
WHEN = "3/4/2026 10:00:11"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Name,Friend 1,Friend 2\nAnn,Bob,Cy\nBob,Ann,\nCy,none,N/A\nDi,,\n", CLASS),
        ("Name,Friends\nAnn,Bob and Cy\nBob,Ann\nCy,\nDi,-\n", CLASS),
        ("Name,Friends\nAnn,Bob Cy\nBob,Ann\nCy,\nDi,\n", CLASS),
        ('Name,Friends\nAnn,"Bob\nCy"\nBob,Ann\nCy,\nDi,\n', CLASS),
        ("Name,Friends\nAnn,Bob,Cy\nBob,Ann\nCy\nDi\n", CLASS),
        ("Name,Best friend\nAnn,Bob\nCy,Ann\nDi,\n", CLASS),
        (f"Timestamp,Name,Best friend\n{WHEN},Ann,Bob\n{WHEN},Bob,Ann\n", "Ann Bob"),
        (
            f"Timestamp,Email Address,What is your name?,Study partner A,Study partner B\n"
            f"{WHEN},a@x,Ann,Bob,Cy\n{WHEN},b@x,Bob,Ann,\n{WHEN},c@x,Cy,,\n{WHEN},d@x,Di,,\n",
            CLASS,
        ),
        (
            "Name,Friend 1,Friend 2,What would you pay?\nAnn,Bob,Cy,$3\nBob,Ann,,2.5\nDi,,,\n",
            CLASS + " / Ann = 3 / Bob = 2.5",
        ),
        (
            "Name,Friend 1,Closeness 1,Friend 2,Closeness 2\nAnn,Bob,2,Cy,3\nBob,Ann,2,,\n",
            "Ann Bob 2 / Ann Cy 3",
        ),
        (
            "First name,Last name,Friend 1,Friend 2\nAnn,Ek,Bob Ray,Cy Do\nBob,Ray,Ann Ek,\n",
            '"Ann Ek" "Bob Ray" / "Ann Ek" "Cy Do"',
        ),
        (
            'Name,Friends\n"Ek, Ann","Ray, Bob; Do, Cy"\n"Ray, Bob","Ek, Ann"\n"Do, Cy",\n',
            '"Ek, Ann" "Ray, Bob" / "Ek, Ann" "Do, Cy"',
        ),
        ("Name,Friend 1,Friend 2\nAnn,R & D,Bob\n", 'Ann "R & D" / Ann Bob'),
        ("Friend 2,Name,Friend 1\nCy,Ann,Bob\n,Bob,Ann\n,Cy,\n,Di,\n", CLASS),
        ("Name,Friends\nAnn,Bob/Cy\nBob,Ann\nCy,N/A\nDi,\n", CLASS),
        ("Name,Friends,Do you like your peers?\nAnn,Bob;Cy,Yes\nDi,,No\n", CLASS),
        (
            "Timestamp,Name,Ann,Bob,Cy\n2026/03/04 9:00:11,Ann,,2,1\n"
            "2026/03/04 9:01:00,Bob,2,,0\n2026/03/04 9:02:00,Cy,1,0,\n",
            "Ann Bob 2 / Ann Cy",
        ),
        ("R [Ann],R [Bob],Name\n,2,Ann\n2,,Bob\n", "Ann Bob 2"),
        ("student,friend1,friend2\n1,2,3.0\n2,1,\n", "1 2 / 1 3"),
        (
            f"Timestamp,Name,Rate [Ann],Rate [Bob],Rate [Cy],Would pay\n{WHEN},Bob,2,,0,1\n"
            f"{WHEN},Ann,,2,1,4\n",
            "Ann Bob 2 / Ann Cy / Ann = 4 / Bob = 1",
        ),
        ('from,to\nAnn,"Lee, Al"\nBob,"Lee, Al"\n', 'Ann "Lee, Al" / Bob "Lee, Al"'),
        ("from,to,weight\nUS,NA,2\n", "US NA 2"),
    ],
)
def test_readings(text, expected):
    assert_reads(text, expected)


PEOPLE = ["Ann", "Bob Ray", "Zoë", "Mary-Jane", "O'Neil", "李雷"]


@given(st.data(), st.sampled_from([None, ", ", ";", "|"]), st.booleans())
def test_a_survey_gives_each_named_pair_one_link(data, mark, timed):
    named = {
        name: data.draw(st.lists(st.sampled_from(PEOPLE), max_size=3, unique=True))
        for name in PEOPLE
    }
    named["Ann"] = PEOPLE[1:3]
    rows = [
        ["Timestamp", "Your name", *(["Friends"] if mark else ["Friend 1", "Friend 2", "Friend 3"])]
    ]
    for name, friends in named.items():
        rows.append([WHEN, name, *([f'"{mark.join(friends)}"'] if mark else friends)])
    text = "\n".join(",".join(row if timed else row[1:]) for row in rows)
    pairs = {frozenset((a, b)): 1 for a in named for b in named[a] if a != b}
    assert facts(read(text).market) == (dict.fromkeys(PEOPLE, 0), pairs)


def test_roles_say_how_to_read_a_table():
    text = "Q1,Q2,Q3,Q4\nAnn,Bob,2,5\nBob,Cy,3,6\n"
    assert_reads(text, "Ann Bob 5 / Bob Cy 6", roles="person,friend,,weight")
    assert_reads(text, "Ann Bob / Bob Cy", roles="person,friend")
    assert_reads(text, "Ann Bob / Bob Cy / Ann = 2 / Bob = 3", roles="person,friend,value")
    assert read(text, weight_column="q4").preview.roles == ("person", "friend", "ignore", "weight")
    assert "not a role" in refusal(text, roles="person,enemy")
    assert "more roles" in refusal(text, roles="person,,,,friend")
    assert "as the person" in refusal(text, roles="friend,friend")


def test_slips_are_pointed_out_and_merged_only_on_request():
    text = "Name,Friend 1,Friend 2\nAda Ek,Boris,cy\nBoris,Ada,Zed\nCy,Borsi,AdaEk\n"
    assert '"Borsi" and "Boris"' in refusal(text)
    reading = read(text, merge="none")
    slips = {"cy": "Cy", "AdaEk": "Ada Ek", "Ada": "Ada Ek", "Borsi": "Boris"}
    assert (dict(reading.alike), reading.market.consumers) == (slips, 8)
    merged = '"Ada Ek" Boris / "Ada Ek" Cy / Boris Cy / Boris Zed'
    assert 'never answered: "Zed".' in assert_reads(text, merged, merge="alike")
    assert_reads(text, merged, merge=merge_option(reading.alike))
    assert "Cannot merge" in refusal(text, merge="Zed=Nobody")
    assert "back to" in refusal(text, merge="cy=Cy,Cy=cy")
    assert read("Name,Friend 1,Friend 2\nAnna,Anne,P1\nAnne,Anna,P2\n").alike == ()


RUN = solve(Market.from_links([("a", "b", 2), ("b", "c", 1), ("c", "d", 1)]), "greedy")


@pytest.mark.parametrize(
    "table",
    [
        csv_file(results.rounds_sheet(RUN.run)),
        csv_file(results.outcomes_sheet(RUN.run)),
        csv_file(results.comparison_sheet({"greedy": RUN})),
        "Date,Description,Amount\n2026-01-02,Rent,500\n2026-01-03,Shop,20\n",
        "Date,Payee,Category,Amount\n2026-01-02,Al,Rent,500\n2026-01-03,Bo,Food,20\n",
        "2026-01-02,Rent,500\n2026-01-03,Shop,20\n",
        "round,price,sold,revenue,total_revenue,buyers\n1,5,2,10,10,A; B\n2,2,2,4,14,C; D\n",
        "Name,Email\nAnn,a@x\nBob,b@x\n",
        "Friend 1,Friend 2,Friend 3\nAnn,Bob,Cy\nBob,Cy,Di\n",
        "Surname,First name\nEk,Ada\nLind,Bo\n",
    ],
)
def test_what_is_not_a_network_is_asked_about_or_refused(table):
    assert any(words in refusal(table) for words in ("not a network", "no links", "What is a row"))


def test_a_doubt_crosses_processes_with_its_preview():
    with pytest.raises(Question) as caught:
        read("1 2 3\n2 1\n3 1\n4\n")
    preview = preview_of(pickle.loads(pickle.dumps(caught.value)))
    assert preview.roles == ("person", "friend", "friend")
    assert preview.cells[0] == ["1", "2", "3", "4"]
