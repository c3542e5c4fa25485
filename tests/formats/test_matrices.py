import pytest

from tests.formats.readings import assert_reads, refusal

NAMED = "Ann Bob 2 / Bob Cy 1.5"


@pytest.mark.parametrize(
    "text",
    [
        ",Ann,Bob,Cy\nAnn,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\n",
        "name;Ann;Bob;Cy\nAnn;0;2;0\nBob;2;0;1,5\nCy;0;1,5;0\n",
        "id,Ann,Bob,Cy\nAnn,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\n",
        "from/to,Ann,Bob,Cy\nCy,0,1.5,0\nAnn,0,2,0\nBob,2,0,1.5\n",
        "    Ann Bob Cy\nAnn 0 2 0\nBob 2 0 1.5\nCy 0 1.5 0\n",
        "\tAnn\tBob\tCy\nAnn\t\t2\t\nBob\t2\t\t1.5\nCy\t\t1.5\t\n",
        "\tAnn\tBob\tCy\nAnn\t\t2\nBob\t2\t\t1.5\nCy\t\t1.5\n",
        "Ann\tBob\tCy\nAnn\t0\t2\t0\nBob\t2\t0\t1.5\nCy\t0\t1.5\t0\n",
        ",Ann,Bob,Cy\nAnn,-,2,0\nBob,,X,1.5\nCy,,,NA\n",
        ",Ann,Bob,Cy\nAnn,0\nBob,2,0\nCy,0,1.5,0\n",
        ",Ann,Bob,Cy\nAnn,1,2,0\nBob,2,1,1.5\nCy,0,1.5,1\n",
        "Ann,Bob,Cy\n0,2,0\n2,0,1.5\n0,1.5,0\n",
        "Ann,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\n",
        "Our class,,,,,\n,,,,,\n,,Ann,Bob,Cy,\n,Ann,0,2,0,\n\n,Bob,2,0,1.5,\n,Cy,0,1.5,0,\n",
        "Our class\n,Ann,Bob,Cy\nAnn,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\n",
        "Our class\nAnn Bob Cy\nAnn 0 2 0\nBob 2 0 1.5\nCy 0 1.5 0\n",
        ",Ann,,Bob,Cy\nAnn,0,,2,0\nBob,2,,0,1.5\nCy,0,,1.5,0\n",
        ",A,B,C\nAnn,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\n",
        ",Ann L,Bob R,Cy O\nAnn,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\n",
        ",ANN,BOB,CY\nAnn,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\n",
        ",Ann,Bob,Cy\n0,0,2,0\n1,2,0,1.5\n2,0,1.5,0\n",
        ",Ann,Bob,Cy\nAnn,0,2,0\nBob,2,0,1.5\nCy,0,1.5,0\nTotal,2,3.5,1.5\n",
        ",Ann,Bob,Cy,Notes\nAnn,0,2,0,new\nBob,2,0,1.5,\nCy,0,1.5,0,left early\n",
        "name,role,Ann,Bob,Cy\nAnn,boss,0,2,0\nBob,clerk,2,0,1.5\nCy,clerk,0,1.5,0\n",
        "Ann,Bob,Cy,\n0,2,0,Ann\n2,0,1.5,Bob\n0,1.5,0,Cy\n",
        "Ann,Bob,Cy,Σ,\n0,2,0,2,Ann\n2,0,1.5,3.5,Bob\n0,1.5,0,1.5,Cy\n2,3.5,1.5,7,Σ\n",
        ",Yht,Ann,Bob,Cy\nKaikki,7,2,3.5,1.5\nAnn,2,0,2,0\nBob,3.5,2,0,1.5\nCy,1.5,0,1.5,0\n",
        "Class\n\nAnn Bob Cy\nAnn 0 2 0\nBob 2 0 1,5\nCy 0 1,5 0\n",
        "0,2,0,Ann\n2,0,1.5,Bob\n0,1.5,0,Cy\n",
        ",Ann,Bob,Cy,Total\nAnn,0,2,0,2\nBob,2,0,1.5,3.5\nCy,0,1.5,0,1.5\nTotal,2,3.5,1.5,7\n",
    ],
)
def test_labelled_spellings(text):
    assert_reads(text, NAMED)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0 2 0\n2 0 1.5\n0 1.5 0\n", "1 2 2 / 2 3 1.5"),
        ("3\n0 2 0\n2 0 1\n0 1 0\n", "1 2 2 / 2 3"),
        ("3 3\n0 2 0\n2 0 1\n0 1 0\n", "1 2 2 / 2 3"),
        ("0,1,0\n0,0,1\n0,0,0\n", "1 2 / 2 3"),
        ("1,1,0\n1,1,0\n0,0,1\n", "1 2 / 3"),
        ("0 3\n3 0\n", "1 2 3"),
        ('"" A B 7\nA 0 0,5 0\nB 0,5 0 1\n7 0 1 0\n', 'A B 0.5 / B "7"'),
        ("NaN,2,2,0\n2,0,3,1\n2,3,0,0\n0,1,0,0\n", "1 2 2 / 1 3 2 / 2 3 3 / 2 4"),
        (",2,2,0\n2,0,3,1\n2,3,0,0\n0,1,0,0\n", "1 2 2 / 1 3 2 / 2 3 3 / 2 4"),
        (",2,,\n2,,3,\n,3,,5\n,,5,\n", "1 2 2 / 2 3 3 / 3 4 5"),
        ("0 2 0 0\n0 0 3 0\n0 0 0 4\n0 0 0 0\n", "1 2 2 / 2 3 3 / 3 4 4"),
        ("0.0e+00 2.5e+00\n2.5e+00 0.0e+00\n", "1 2 2.5"),
        (",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1 2 / 2 3"),
        ("id,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1 2 / 2 3"),
        ("0,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1 2 / 2 3"),
        ("1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n", "1 2 / 2 3"),
        ("0,1,2\n0,1,0\n1,0,1\n0,1,0\n", "0 1 / 1 2"),
        ("11,12,17\n0,1,0\n1,0,1\n0,1,0\n", "11 12 / 12 17"),
        ('"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0\n', "1 2 / 2 3"),
        (",Ann.Lee,Bob\nAnn Lee,0,1\nBob,1,0\n", '"Ann Lee" Bob'),
        (",a,b\na,0,1\nb,1,0\n", "a b"),
        ("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", "a b / b c"),
        (",source,target\nsource,0,1\ntarget,1,0\n", "source target"),
        (",Ann,Bob,Cy\nAnn,,x,\nBob,x,,\nCy,,,\n", "Ann Bob / Cy"),
        (",Chess,Golf\nAnn,1,0\nBob,1,2\nCy,0,0\n", "Ann Chess / Bob Chess / Bob Golf 2 / Cy"),
        (",E1,E2,E3\nAnn,1,0,1\nBob,0,1,0\n", "Ann E1 / Ann E3 / Bob E2"),
        ("who,E1,E2,E3\nAnn,1,0,1\nBob,0,1,0\n", "Ann E1 / Ann E3 / Bob E2"),
    ],
)
def test_readings(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (",a,b,c\na,0,1,0\nb,2,0,1\nc,0,1,0\n", ['"a" and "b"', "--repeats"]),
        (",a,b,c\na,0,-1,0\nb,0,0,1\nc,0,1,0\n", ["negative", "row 2"]),
        (",a,b,c\na,0,lots,0\nb,0,0,1\nc,0,1,0\n", ["lots", "row 2"]),
        ("0,1,n/a,0\n1,0,3,1\n2,3,0,0\n0,1,0,0\n", ["n/a", "row 1"]),
        ("0,1,1,0\n0,0,1,1\n?,0,0,0\n0,1,0,0\n", ["?", "row 3"]),
        (",Ann,Bob,Cy\nBob R,0,1,0\nAnn L,0,0,1\nCy O,1,0,0\n", ['"Bob" and "Bob R"', "--merge"]),
        (",a,b,c\n", ["no rows"]),
        (",a,b,c\na,0,1,0\nb,1,0,1\n", ["cut short"]),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1", ["cut short"]),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0", ["cut short"]),
        (",a,b,c\na,0,1,0\nb,1,0,1,7\nc,0,1,0\n", ["Row 3", "7"]),
        ("0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0\n", ["cut short"]),
        ("0 1 0\n1 0 1\n0 1", ["cut short"]),
        ("0 1 4\n1 0 2\n2 1 0\n", ["--table"]),
        (",0,1,2\n0,1,2,5\n1,2,3,5\n2,3,4,5\n3,4,1,5\n", ["header"]),
    ],
)
def test_refusals(text, words):
    message = refusal(text)
    assert all(word in message for word in words), message


def test_the_user_says_which_kind_a_small_square_is():
    text = "0 1 4\n1 0 4\n2 1 0\n"
    assert_reads(text, "0 1 4 / 2", table="links")
    assert_reads(text, "1 2 / 1 3 4 / 2 3 4", table="matrix", repeats="max")


def test_labels_that_could_be_weights_get_a_notice():
    assert "as labels" in assert_reads(",7,2,5\n7,0,3,1\n2,3,0,0\n5,1,0,0\n", "7 2 3 / 7 5")
    assert assert_reads(",1,2,3\n1,0,3,1\n2,3,0,0\n3,1,0,0\n", "1 2 3 / 1 3") == ""


def test_only_a_lopsided_matrix_has_direction():
    assert assert_reads("0 1 0\n1 0 1\n0 1 0\n", "1 2 / 2 3") == ""
    assert "Direction" in assert_reads("0 1 0\n1 0 1\n0 0 0\n", "1 2 / 2 3")
