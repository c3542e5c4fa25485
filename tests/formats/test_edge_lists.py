"""Lists of links as people save them."""

import gzip
import pickle

import pytest

from pnc.formats import NoLinks, Question
from tests.formats.readings import assert_reads, read, refusal

WEIGHTED = "Ann Bob 2 / Bob Cy 1.5"
PLAIN = "Ann Bob / Bob Cy"
NUMBERED = "1 2 / 2 3"
CHAIN = "".join(f"{n} {n + 1}\n" for n in range(1, 41))


@pytest.mark.parametrize(
    "text",
    [
        "Ann,Bob,2\nBob,Cy,1.5",
        "Ann Bob 2\nBob Cy 1,5\n",
        "Ann;Bob;2\nBob;Cy;1,5\n",
        "Ann\tBob\t2\rBob\tCy\t1,5\r",
        'Ann,Bob,2\nBob,Cy,"1,5"\n',
        "Ann\t\tBob\t2\nBob\tCy\t\t\t1.5\nCy\tBob\t1.5\n",
        "Ann,\tBob,\t2\nBob,\tCy,\t1.5\n",
        "  Ann   Bob   2\n  Bob   Cy    3/2\n",
        "Ann -> Bob 2\nBob -> Cy 1.5\n",
        " WEIGHT , Target,SOURCE \n2,Bob,Ann\n1.5,Cy,Bob\n",
        "weight to from\n2 Bob Ann\n1,5 Cy Bob\n",
        "Weight (kg),Source Node,Target Node,Rank\n2,Ann,Bob,7\n1.5,Bob,Cy,8\n",
        "My class\n\nsource,target,weight\nAnn,Bob,2\n\n,,\nBob,Cy,1.5\n,,\n",
        "My class, spring term; draft\nsource;target;weight\nAnn;Bob;2\nBob;Cy;1,5\n",
        "Links from Ann to everybody else\nsource target weight\nAnn Bob 2\nBob Cy 1.5\n",
        "Friends in class\nsource target weight\nAnn Bob 2\nBob Cy 1.5\n",
        "Friends in my class\nAnn Bob 2\nBob Cy 1.5\n",
        "My class,,\n,,\nAnn,Bob,2\nBob,Cy,1.5\n",
        "My class\n\nWho,Whom,How much\nAnn,Bob,2\nBob,Cy,1.5\n",
        "Exported:,2024-03-01\nRows:,2\n\nAnn,Bob,2\nBob,Cy,1.5\n",
        "Exported,2024-03-01\nBy,Kim\n\nAnn,Bob,2\nBob,Cy,1.5\n",
        ",,,\n,source,target,weight\n,Ann,Bob,2\n,Bob,Cy,1.5\n",
        ",Ann,,Bob,,2,\n,Bob,,Cy,,1.5,\n",
        ",source,target,weight\n0,Ann,Bob,2\n1,Bob,Cy,1.5\n",
        ",giver,taker,amount\n0,Ann,Bob,2\n1,Bob,Cy,1.5\n",
        '"from" "to" "n"\n"1" "Ann" "Bob" 2\n"2" "Bob" "Cy" 1.5\n',
        "#,source,target,weight\n1,Ann,Bob,2\n2,Bob,Cy,1.5\n",
        "# weight source target\n2 Ann Bob\n1.5 Bob Cy\n",
        "sep=;\nAnn;Bob;2\nBob;Cy;1.5\n",
        "```csv\nAnn,Bob,2\nBob,Cy,1.5\n```\n",
        "| from | to | weight |\n|---|---|---|\n| Ann | Bob | 2 |\n| Bob | Cy | 1.5 |\n",
        "id,person_a,person_b,strength\n1,Ann,Bob,2\n2,Bob,Cy,1.5\n",
        "calls,caller,phoned\n2,Ann,Bob\n1.5,Bob,Cy\n",
        "who,whom,note1,note2,weight\nAnn,Bob,p,q,2\nBob,Cy,q,r,1.5\n",
        "Start,End,Distance\nAnn,Bob,2\nBob,Cy,1.5\n",
        "n,target_gene,source_gene\n2,Bob,Ann\n1.5,Cy,Bob\n",
        "who,whom,start,end,n\nAnn,Bob,2024-01-01,2024-02-01,2\nBob,Cy,2024-01-01,,1.5\n",
        "a,b,w\nAnn,Bob,2\nBob,Cy,1.5\n",
        "x,y,w1\nAnn,Bob,2\nBob,Cy,1.5\n",
        "Character 1,Character 2,value,season\nAnn,Bob,2,1\nBob,Cy,1.5,1\n",
        "Source,Target,Type,Id,Label,timeset,Weight\nAnn,Bob,Undirected,0,,,2\nBob,Cy,,1,,,1.5\n",
        "source,target,weight\nAnn,Bob,2\nsource,target,weight\nBob,Cy,1.5\n",
        "source,target,weight\nAnn,Bob,2\nBob,Cy,1.5\nTotal,,3.5\n",
        "source,target,weight\nAnn,Bob,2\nBob,Ann,2.0\nBob,Cy,1.5\nCy,Bob,0\nCy,Cy,4\n",
        "3 2\nAnn Bob 2\nBob Cy 1.5\n",
        "3,2,\nAnn,Bob,2\nBob,Cy,1.5\n",
        "3\n2\nAnn Bob 2\nBob Cy 1.5\n",
        "3 2\nsource target weight\nAnn Bob 2\nBob Cy 1.5\n",
        "source,target,weight\n3,2\nAnn,Bob,2\nBob,Cy,1.5\n",
        "source,target,weight,date\nAnn,Bob,1,2024-01-01\nBob,Ann,1,2024-01-02\nBob,Cy,1.5,2024-01-02",
        "Ann Bob {'weight': 2, 'kind': 'a, b'}\nBob Cy {'weight': np.float64(1.5)}\n",
        "Ann,Bob,２\nBob,Cy,15e-1\n",
    ],
)
def test_weighted_spellings(text):
    assert_reads(text, WEIGHTED)


@pytest.mark.parametrize(
    "text",
    [
        "Ann,Bob\nBob,Cy\n",
        "From,To\nAnn,Bob\nBob,Cy\n",
        "node1,node2\nAnn,Bob\nBob,Cy\n",
        "u v\nAnn Bob\nBob Cy\n",
        "name,friend\nAnn,Bob\nBob,Cy\n",
        "Person,Knows\nAnn,Bob\nBob,Cy\n",
        "Name,Best friend\nAnn,Bob\nBob,Cy\n",
        "id,friend_id\nAnn,Bob\nBob,Cy\n",
        "date,sender,recipient\n2024-01-01,Ann,Bob\n2024-01-02,Bob,Cy\n",
        "source,target,edge_id,year\nAnn,Bob,4,2001\nBob,Cy,5,2002\n",
        "source,target,weight\nAnn,Bob,\nBob,Cy,\n",
        "source,target,weight\nAnn,Bob,TRUE\nBob,Cy,TRUE\nAnn,Cy,FALSE\n",
        "Ann Bob friend\nBob Cy friend\n",
        "Ann,Bob,friend\nBob,Cy,cousin\n",
        "Ann Bob {}\nBob Cy {}\n",
        "Friends\nAnn,Bob\nBob,Cy\n",
        "Class network\n\nAnn\tBob\nBob\tCy\n",
    ],
)
def test_unweighted_spellings(text):
    assert_reads(text, PLAIN)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 2\n2 3\n", NUMBERED),
        ("1 2\n2 3\n3 1\n", "1 2 / 2 3 / 3 1"),
        ("0 1\n1 2\n0 2\n", "0 1 / 1 2 / 0 2"),
        ("1 2 3\n2 3 1\n3 1 2\n", "1 2 3 / 2 3 / 3 1 2"),
        ("0 1 5\n1 2 3\n2 0 1\n", "0 1 5 / 1 2 3 / 2 0"),
        ("0 1 1\n1 2 1\n2 3 1\n3 0 1\n", "0 1 / 1 2 / 2 3 / 3 0"),
        ("0 1 2\n1 2 1\n2 3 1\n3 0 1\n", "0 1 2 / 1 2 / 2 3 / 3 0"),
        ("1 2 3\n1 3 1\n2 4 1\n3 4 1\n", "1 2 3 / 1 3 / 2 4 / 3 4"),
        ("1,2\n", "1 2"),
        ("0 1 2 3\n1 2\n2 3 4\n3 4\n", "0 1 / 0 2 / 0 3 / 1 2 / 2 3 / 2 4 / 3 4"),
        ("a;b;c\nb;c\nc;d;a\n", "a b / a c / b c / c d"),
        ("a pp b\nb pp c\nc pp a\n", "a b / b c / c a"),
        ("from,to\n20000,7\n2e+04,8.0\n", "20000 7 / 20000 8"),
        ("from,to\n1,1.1\n1.0,2\n", "1 1.1 / 1.0 2"),
        ("left,right\n1,2\n2,3\n", NUMBERED),
        ("numeric_id_1,numeric_id_2\n1,2\n2,3\n", NUMBERED),
        ("id1,id2\n1,2\n2,3\n", NUMBERED),
        ("V1,V2\n1,2\n2,3\n", NUMBERED),
        ('"","V1","V2"\n"1",1,2\n"2",2,3\n', NUMBERED),
        ("1\t2\n2 3\n", NUMBERED),
        ("3 2\n1 2\n2 3\n", NUMBERED),
        ("3 3 2\n1 2\n2 3\n", NUMBERED),
        ("A network of three\n1 2\n2 3\n", NUMBERED),
        ("Small network\n\n1 2\n2 3\n", NUMBERED),
        ("4 2\n1 2 5\n2 3 6\n", "1 2 5 / 2 3 6 / 4"),
        ("A,B\nB,C\n", "A B / B C"),
        ("a,b\nc,d\n", "a b / c d"),
        ("a,b,1\nb,c,2\n", "a b / b c 2"),
        ("node1,node2\nnode3,node4\n", "node1 node2 / node3 node4"),
        ("source,sink,3\nsink,target,2\n", "source sink 3 / sink target 2"),
        ("Ann,Bob\nsource,target\nBob,Cy\n", "Ann Bob / source target / Bob Cy"),
        ("hub,1\nhub,2\n", "hub 1 / hub 2"),
        ("NA,null\nnull,nan\n", "NA null / null nan"),
        ("Ann Lee,Bob Ray\nBob Ray,Cy\n", '"Ann Lee" "Bob Ray" / "Bob Ray" Cy'),
        ("Agent 1\tAgent 2\nAgent 2\tAgent 3\n", '"Agent 1" "Agent 2" / "Agent 2" "Agent 3"'),
        ("Lee, Ann;Ray, Bob;2\n", '"Lee, Ann" "Ray, Bob" 2'),
        ('"Lee, Ann" "Bob Ray" 2\n', '"Lee, Ann" "Bob Ray" 2'),
        ('"#tag",Ann\nAnn,50%\n', '"#tag" Ann / Ann 50%'),
        ("Zoe\u0308,Ann\nZoë,李\n", "Zoë Ann / Zoë 李"),
        ("Ann,Bob,0\nBob,Cy,1\n", "Ann / Bob Cy"),
        ("a;b;1.234,5\nb;c;2.000\n", "a b 1234.5 / b c 2000"),
        ('a,b,"1,234.5"\nb,c,"2,000"\n', "a b 1234.5 / b c 2000"),
        ("a;b;1,250\nb;c;0,5\n", "a b 1.25 / b c 0.5"),
        ("a;b;1\u202f250\n", "a b 1250"),
        ("a,b,1.250\n", "a b 1.25"),
        ("% bip unweighted\n1 1\n2 1\n", '"left 1" "right 1" / "left 2" "right 1"'),
        ("% asym positive\n1 2\t3\t100\n2 1\t4\t200\n", "1 2 7"),
        ("userId,movieId,rating\n1,1,4\n2,1,5\n", '"user 1" "movie 1" 4 / "user 2" "movie 1" 5'),
    ],
)
def test_readings(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_encodings(encoding, pack):
    assert_reads(pack("from\tto\r\nZoë\tŠárka’s\r\n".encode(encoding)), "Zoë Šárka’s")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Ann,Bob,2\nBob,Cy,\nCy,Dee,1\n", ["row 2", "blank"]),
        ("Ann Bob\nBob Cy 2\nCy Dee 1\n", ["line 1", "blank"]),
        ("Ann,Eve\nBob,Cy,2\nCy,Dee,1\n", ["row 1", "blank"]),
        ("Ann,Eve,n/a\nBob,Cy,2\nCy,Dee,1\n", ["row 1", "n/a"]),
        ("Ann,Bob,two\nBob,Cy,2\nCy,Dee,1\n", ["row 1", "two"]),
        ("from,to,strength\nAnn,Bob,lots\nBob,Cy,2\n", ["row 2", "lots"]),
        ("from,to,cost\nAnn,Bob,5%\nBob,Cy,2%\n", ["row 2", "5%"]),
        ("Ann,Bob,2\nBob,Cy,-1\n", ["row 2", "negative"]),
        ("Ann,Bob,1e999999999\n", ["digits"]),
        ("from,to\nAnn,Bob\n,Cy\n", ["row 3", "empty", "Cy"]),
        ("Ann,,2\nBob,,3\n", ["empty", "Ann"]),
        ("Eve,,2\nAnn,Bob,3\nBob,Cy,3\n", ["empty", "Eve"]),
        ("from,to,weight\nAnn,Bob,1,5\n", ["Row 2", "more cells"]),
        ('from,to\nAnn,"Bob\nBob,Cy\n', ["Row 2", "never closed"]),
        ("Ann Lee Bob Ray\nCy Do Ann Lee\n", ["Line 1", "quotes"]),
        ("Ann Bob Cy\nBob Cy\nCy Dee Eve\n", ["--table friends"]),
        ("Ann Bob\nBob Cy\nCy Dee Lee\n", ["Line 3"]),
        ("Ann Bob 2\nBob Cy 3\nCy Dee Lee 4\n", ["Line 3"]),
        ("0 1 2\n1 2\n2 3 4\n3 4\n", ["--table friends"]),
        ("1,2,3\n2,1,4\n3,1,5\n4,2,5\n5,3,4\n", ["--table friends|links"]),
        ("This is just some prose, really.\nIt has two lines.\n", ["GraphML"]),
        ("<html><body>Not found</body></html>", ["GraphML"]),
        ("DL n=3\nformat = edgelist1\ndata:\n1 2\n", ["GraphML"]),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", ["not text", "Pajek"]),
        (" \n", ["empty"]),
        ("source,target\n", ["no links"]),
        ("a pp b\nc pp d\ne pp f\n", ["--roles"]),
        ("".join(f"{9000 + n} {n % 17} {(n + 1) % 17}\n" for n in range(60)), ["--roles"]),
        ("# Nodes: 3 Edges: 5\n1 2\n2 3\n", ["cut short"]),
        ("% sym unweighted\n% 5 3 3\n1 2\n2 3\n", ["cut short"]),
        ("3 7\n1 2 1\n2 3 1\n", ["cut short"]),
        ("90 200\n" + CHAIN, ["--header"]),
        ("from,to,calls,texts\nAnn,Bob,1,2\n", ["--weight-column calls|texts|none"]),
        ("a b 1 5\nb c 2 6\n", ["--weight-column 3|4|none"]),
        ("Tutor,Tutee\n" + "".join(f"p{n},p{n + 1}\n" for n in range(30)), ["--header"]),
        ("a;b;1.250\n", ["1.250", "--decimal"]),
    ],
)
def test_refusals(text, words):
    message = refusal(text)
    assert all(word in message for word in words), message


@pytest.mark.parametrize(
    "text",
    [
        "Id,Label\n1,Ann\n2,Bob\n",
        "id,name\n1,2\n2,3\n",
        "value;ID\n3;1\n2;2\n",
        "Class list\nid,name,age\n1,Ann,20\n",
        "Ann,3\nBob,2\n",
        "name,value\nAnn,3\n",
        "name,age,gender\nAnn,20,F\nBob,22,M\n",
        "id,x,y\n1,2,3\n2,3,4\n",
        "id,name,phone1,phone2\n1,Ann,2,3\n",
        "name,budget\nAnn,3\nBob,4\n",
        "Ann,3.5\nBob,2\n",
    ],
)
def test_consumer_tables_are_never_links(text):
    with pytest.raises(NoLinks):
        read(text)


@pytest.mark.parametrize(("rule", "weight"), [("sum", 9), ("max", 5), ("min", 2), ("mean", 3)])
def test_a_chosen_rule_applies_to_every_repeat(rule, weight):
    text = "a,b,2\nb,a,2\na,b,0\na,b,5\nb,c,1\nb,c,1\n"
    assert_reads(text, f"a b {weight} / b c {2 if rule == 'sum' else 1}", repeats=rule)


def test_options_settle_doubts():
    text = "from,to,calls,texts\nAnn,Bob,1,2\n"
    assert_reads(text, "Ann Bob 2", weight_column="TEXTS")
    assert_reads(text, "Ann Bob 2", weight_column="4")
    assert read(text, weight_column="none").weight_columns == ("calls", "texts")
    assert "calls|texts" in refusal(text, weight_column="visits")
    assert_reads("Tutor,Tutee\nAnn,Bob\nBob,Cy\n", PLAIN, header="yes")
    assert_reads("from,to\nAnn,Bob\n", "Ann Bob / from to", header="no")
    assert_reads("3 2\n1 2\n2 3\n", "3 2 / 1 2", header="no")
    assert read("90 200\n" + CHAIN, header="no").market.links == 41
    assert "cut short" in refusal("90 200\n" + CHAIN, header="yes")
    assert "sum or max" in refusal(text, repeats="first")


def test_only_long_rising_columns_look_like_time():
    def rows(count, step):
        return "".join(f"a{n} a{n + 1} {1 + step(n)}\n" for n in range(count))

    assert "--weight-column" in refusal(rows(101, lambda n: n))
    assert "--weight-column" in refusal(rows(101, lambda n: 1_500_000_000 + n * 37 % 101))
    assert read(rows(100, lambda n: n)).market.total_weight == 5050
    assert read(rows(101, lambda n: n * 37 % 101)).market.total_weight == 5151


def test_changes_are_reported():
    text = "from,to,weight\na,b,1\nb,a,1\n#c,a,2\nc,c,1\nc,c,3\n# a note\n"
    assert "--extras" in refusal(text)
    assert_reads(text, 'a b / "#c" a 2 / c', extras="keep")
    notices = assert_reads(text, "a b / c", extras="skip")
    for words in ("2 self-loops", "Direction", "1 comment line", "#c,a,2", "1 pair"):
        assert words in notices
    assert '"1.0" into "1"' in assert_reads("from,to\n1,2\n1.0,3\n", "1 2 / 1 3")
    assert_reads("from,to\n1,2\n1.0,3\n", "1 2 / 1.0 3", merge="none")
    assert read("# my friends\nfrom,to,weight\na,b,1\n").notices == ()


def test_a_question_crosses_processes():
    with pytest.raises(Question) as caught:
        read("a,b,1\na,b,2\n")
    question = pickle.loads(pickle.dumps(caught.value))
    assert question.option == "repeats"
    assert "--" not in question.text
    assert [value for value, _ in question.choices] == ["sum", "max", "min", "mean"]
