"""One reader of amounts: what is accepted in one place is accepted in all."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc import editing
from pnc.formats import Question, read_network
from pnc.formats.lines import parse_lines
from pnc.model.amounts import like_one_number, looks_like_amount, to_amount, to_prices
from pnc.networks import with_amounts
from pnc.scenario import Scenario

SPELLINGS = {
    "0,5": "1/2",
    "12,5": "12.5",
    "0,125": "1/8",
    "1.234,5": "1234.5",
    "1,234.5": "1234.5",
    "1.234.567": "1234567",
    "1 250": "1250",
    "1\u202f250,5": "1250.5",
    "1’250": "1250",
    "1,250e+03": "1250",
    "2/3": "2/3",
    "２／３": "2/3",
    "＋１２．５": "12.5",
    "１２，５": "12.5",
    "\u200f١٢٫٥": "12.5",
    "۱٬۲۵۰": "1250",
    "४२": "42",
    "£1.00": "1",
    "5 €": "5",
    "2,50€": "2.5",
    "￥300": "300",
    "₹ 1,234.50": "1234.5",
}
NOT_AMOUNTS = ["", "€", "$5$", "2²", "½", "5%", "3 EUR", "1,2,3", "1 2", "1.234 567", "3、1", "e5"]
DATES = ["2024-03-02", "2/3/2024", "02.03.2024", "2.3.24", "12:30", "2-Mar", "2024/03/02 10:00"]
PAIR = pnc.Market.from_links([("a", "b")])


def weight_in_a_file(text):
    return read_network(f"source\ttarget\tweight\na\tb\t{text}\n".encode()).market.total_weight


def edited(edit):
    return editing.apply(Scenario(PAIR), edit).market


WEIGHTS = [
    weight_in_a_file,
    lambda text: parse_lines(f"a;b;{text}").total_weight,
    lambda text: edited(editing.SetLink("a", "b", text)).total_weight,
    lambda text: pnc.Market.from_links([("a", "b", text)]).total_weight,
    lambda text: with_amounts(PAIR, weights=(text, text)).total_weight,
]
VALUES = [
    lambda text: edited(editing.AddConsumer("c", value=text)).total_intrinsic,
    lambda text: pnc.Market.from_links([], {"a": text}).total_intrinsic,
    lambda text: with_amounts(PAIR, values=(text, text)).total_intrinsic / 2,
]
PRICES = [lambda text: to_prices([text])[0], lambda text: to_prices(f"{text}; 1")[0]]


@pytest.mark.parametrize(("text", "meant"), SPELLINGS.items())
def test_a_spelling_is_read_alike_everywhere(text, meant):
    assert {read(text) for read in WEIGHTS + VALUES + PRICES} == {Fraction(meant)}
    assert looks_like_amount(text)


@pytest.mark.parametrize("text", NOT_AMOUNTS + DATES)
def test_other_text_is_no_amount(text):
    assert not looks_like_amount(text)
    with pytest.raises(pnc.PncError, match="a number such as"):
        to_amount(text)


@pytest.mark.parametrize("text", ["1,250", "１，２５０", "£1,250", "1.250 €"])
@pytest.mark.parametrize("read", WEIGHTS + VALUES + PRICES)
def test_two_meanings_are_asked_about(read, text):
    with pytest.raises((pnc.PncError, Question), match=r"1\.25 or 1250"):
        read(text)


@pytest.mark.parametrize("text", ["-1", "−0,5", "-£2", "£-2"])
def test_a_negative_weight_is_another_model(text):
    assert looks_like_amount(text)
    for read in WEIGHTS + VALUES + PRICES:
        with pytest.raises(pnc.PncError, match="is negative") as refusal:
            read(text)
        assert ("positive externality" in str(refusal.value)) == (read in WEIGHTS)


def test_only_an_intrinsic_value_may_be_none():
    assert {read(text) for read in VALUES for text in ("N/A", "n/a", "NA")} == {0}
    for read in WEIGHTS[1:] + PRICES:
        with pytest.raises(pnc.PncError, match="not a number"):
            read("N/A")


@given(st.from_regex(r"\+?[0-9]{1,4}(/[1-9]|(\.[0-9]{0,4})?(e-?[0-9])?)", fullmatch=True))
def test_what_programs_write_means_what_it_does_to_python(text):
    assert to_amount(text) == Fraction(text)


@pytest.mark.parametrize(
    ("typed", "read", "doubt"),
    [
        ("3,1", "3 1", None),
        ("3，1", "3 1", None),
        ("３、１、", "3 1", None),
        ("٣،١", "3 1", None),
        ("0,1/2,2", "0 1/2 2", None),
        ("0.25,0.125", "0.25 0.125", None),
        ("1000,500", "1000 500", None),
        ("500 250", "500 250", None),
        ("5 €, 3 €", "5 3", None),
        ("€ 5 € 3", "5 3", None),
        ("$3,$1", "3 1", None),
        ("12,5; 3", "12.5 3", None),
        ("12，5；3", "12.5 3", None),
        ("12,5;", "12.5", None),
        ("(1 000; 1.234,5 €)", "1000 1234.5", None),
        ("100,200", "100 200", "100,200"),
        ("$1,000", "1 0", "1,000"),
        ("2 000", "2 0", "2 000"),
        ("0,5", "0 5", "0,5"),
        ("12,5 3", "12 5 3", "12,5"),
        ("12,5, 3", "12 5 3", "12,5"),
        ("20; 12,5 3", "20 12 5 3", "12,5"),
    ],
)
def test_commas_part_a_list_unless_semicolons_do(typed, read, doubt):
    assert to_prices(typed) == tuple(map(Fraction, read.split()))
    assert like_one_number(typed) == doubt
