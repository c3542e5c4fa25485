"""A story's words: how they are read, guessed and written into sentences."""

import json
from dataclasses import asdict, replace
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc.formats import link
from pnc.formats.scenario_file import from_document, read_scenario, to_document, write_scenario
from pnc.model.limits import STORY_CHARACTERS
from pnc.networks import example
from pnc.nouns import plural, singular
from pnc.pseudonyms import with_pseudonyms
from pnc.scenario import Scenario
from pnc.story import NO_STORY, Story, story_from
from pnc.views.runs import run_data
from pnc.views.seller import whole_game
from tests.stories import LICENCE, told


def read(**words):
    return from_document(to_document(told(NO_STORY)) | {"story": words}).story


@pytest.mark.parametrize(
    "pair",
    [
        "firm/firms", "company/companies", "person/people", "salesperson/salespeople",
        "child/children", "fisherman/fishermen", "human/humans", "business/businesses",
        "church/churches", "box/boxes", "ally/allies", "day/days", "house/houses", "bus/buses",
        "member of staff/members of staff", "rival firm/rival firms", "MP/MPs", "公司/公司",
        "movie/movies", "cookie/cookies",
    ],
)  # fmt: skip
def test_a_singular_and_its_plural_are_guessed_from_each_other(pair):
    one, many = pair.split("/")
    assert (singular(many), plural(one)) == (one, many)


@pytest.mark.parametrize(
    ("currency", "amounts"),
    [
        ("", "1|2/3|1,200|≈1e40"),
        ("£", "£1|£2/3|£1,200|≈£1e40"),
        ("R$", "R$1|R$2/3|R$1,200|≈R$1e40"),
        ("€m", "€1m|€2/3m|€1,200m|≈€1e40m"),
        ("CHF", "1 CHF|2/3 CHF|1,200 CHF|≈1e40 CHF"),
        ("zł", "1 zł|2/3 zł|1,200 zł|≈1e40 zł"),
        ("Rs", "1 Rs|2/3 Rs|1,200 Rs|≈1e40 Rs"),
        ("euros", "1 euro|2/3 euros|1,200 euros|≈1e40 euros"),
    ],
)
def test_a_sign_goes_before_an_amount_and_a_word_after_it(currency, amounts):
    money = story_from(currency=currency).money
    written = "|".join(map(money, (1, Fraction(2, 3), 1200, 10**40)))
    assert written == amounts.replace(" ", "\N{NO-BREAK SPACE}")


@pytest.mark.parametrize(
    ("currency", "amount", "written"),
    [
        ("$", "0.5", "$0.50"),
        ("$", "1200.5", "$1,200.50"),
        ("$", "0.125", "$0.125"),
        ("£m", "5.5", "£5.5m"),
        ("", "5.5", "5.5"),
        ("kr.", "5.5", "5.5\N{NO-BREAK SPACE}kr"),
    ],
)
def test_only_a_plain_sign_has_cents(currency, amount, written):
    assert story_from(currency=currency).money(Fraction(amount)) == written


def test_a_capital_that_is_no_article_stays():
    typed = "A level", "the A levels", "A licence", "a level"
    kept = [story_from(product=each).product for each in typed]
    assert kept == ["A level", "A levels", "licence", "level"]


def test_a_label_has_room_only_for_a_short_currency():
    tags = [story_from(currency=each).tag(3) for each in ("US$", "thousand euros")]
    assert tags == ["US$3", "3"]


def test_a_file_may_give_a_few_words_as_one_would_type_them():
    typed = {"product": " A\nlicence\0", "buyers": "firms", "friend": "an\tenemy", "currency": " "}
    assert read(**typed) == Story("licence", "firm", "firms", "enemy", "enemies")
    assert read(buyers="geese", buyer="goose").people(1) == "1 goose"
    assert read(currency="million euros").money(1).endswith("million euros")
    assert read(product="", buyers="\N{RIGHT-TO-LEFT OVERRIDE}") == NO_STORY


@pytest.mark.parametrize(
    ("product", "why"), [("x" * 31, "has 31 characters; the limit is 30"), (3, "must be text")]
)
def test_a_bad_word_is_refused_by_name(product, why):
    with pytest.raises(pnc.PncError, match=f"The product of the story .*{why}"):
        read(product=product)


words = st.text(max_size=STORY_CHARACTERS) | st.sampled_from(["the a s", "x" * 30, "$s", "an s"])


@given(st.dictionaries(st.sampled_from(list(asdict(NO_STORY))), words))
def test_whatever_was_typed_is_kept_by_files_and_links(typed):
    scenario = told(story_from(**typed))
    assert read_scenario(write_scenario(scenario)) == link.decode(link.encode(scenario)) == scenario


def test_no_story_adds_no_key():
    assert "story" not in json.loads(write_scenario(told(NO_STORY)))


def test_pseudonyms_keep_the_story_but_no_real_name_in_it():
    market = pnc.Market.from_links([("Annabel", "R")])
    story = replace(LICENCE, product="song by Annabel", currency="R$")
    hidden = with_pseudonyms(Scenario(market, story=story)).story
    assert "Annabel" not in hidden.product
    assert replace(hidden, product=story.product) == story


def test_the_narration_suits_a_plural_product():
    story = story_from(product="tickets", buyers="owls", friends="enemies", currency="euros")
    run = run_data(pnc.simulate(told(story).market, [5, 0, 1]), "own", "", story)
    said = [run["opening"], *(each for one in run["rounds"] for each in one["says"][1:])]
    assert [each.replace("\N{NO-BREAK SPACE}", " ") for each in said[:6]] == [
        "Each circle shows what one owl would pay: more for every enemy who lacks the tickets.",
        "A buys at 5 euros.",
        "B, C, D, E and F would each pay 1 euro less, "
        "because one of their enemies now has the tickets.",
        "B, C, D, E and F get the tickets free, and the seller earns nothing more. "
        "B, C and D would have paid 2 euros.",
        "Everyone owns the tickets now.",
        "Nobody buys: everyone owns the tickets already.",
    ]


def test_long_words_do_not_make_a_game_too_large():
    story = story_from(product="王" * 30, friends="芳" * 30)
    assert story.friends in str(whole_game(example("karate").market, story)["states"])
