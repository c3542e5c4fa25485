import json
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given

from pnc import Market, PncError
from pnc.files import open_bytes
from pnc.formats import ReadOptions, link
from pnc.formats.scenario_file import VERSION, read_scenario, write_scenario
from pnc.formats.talk_file import read_talk
from pnc.model.limits import PROFILES
from pnc.scenario import Scenario
from pnc.story import Story
from tests.scenarios import scenarios

# Users hold files and links like these. Never change them; add a pair for each new version.
FROZEN = Path(__file__).parents[1] / "data" / "frozen"
SAMPLE = (FROZEN / "scenario-1.json").read_bytes()
HELD = {
    "1": Scenario(
        Market.from_links(
            [("Zoë", "007", "2/3"), ("007", "7", 2**64 + 1), ("7", "<b>x</b>", "0.1")],
            {"Zoë": "0.5", "loner": 3},
        ),
        title="A frozen scene",
        positions=((0, 0), (300, -40), (100, 20), (200, 90), (-7, 150)),
        strategy="own",
        versus="optimal",
        prices=(9, 2, Fraction(1, 3)),
        found=(2**64 + Fraction(11, 10), 3, Fraction(1, 2)),
        step=5,
    ),
    "1-groups": Scenario(
        Market.from_groups(
            {"hub": (1, 0), "clique": (10**20, "1/3")},
            [("hub", "clique", 2, 10**20), ("clique", "clique", 1, 10**20 - 1)],
        ),
        title="Frozen groups",
        strategy="seller",
        prices=(5,),
    ),
    "1-story": Scenario(
        Market.from_links([("Acme", "Zenith", 1)]),
        story=Story("licence", "firm", "firms", "rival", "rivals", "euros", "euro"),
    ),
    "1-survey": Scenario(
        Market.from_links([("Ann", "Bob", 1)], {"Ann": 2}), title="Week 3", is_survey=True
    ),
}


@pytest.mark.parametrize("sample", HELD)
def test_frozen_files_and_links_open_whole(sample):
    assert read_scenario((FROZEN / f"scenario-{sample}.json").read_bytes()) == HELD[sample]
    assert link.decode((FROZEN / f"link-{sample}.txt").read_text().strip()) == HELD[sample]


@pytest.mark.parametrize("sample", HELD)
def test_a_scenario_always_gets_the_same_link(sample):
    assert link.encode(HELD[sample]) == (FROZEN / f"link-{sample}.txt").read_text().strip()


def test_every_version_has_a_frozen_sample():
    assert {str(each + 1) for each in range(max(VERSION, link.VERSION))} <= set(HELD)


@given(scenarios())
def test_a_saved_scenario_opens_as_itself(scenario):
    assert open_bytes(write_scenario(scenario), "any", ReadOptions()).scenario == scenario


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_on_windows_opens(encoding):
    data = SAMPLE.decode().replace("\n", "\r\n").encode(encoding)
    assert open_bytes(data, "any", ReadOptions()).scenario == HELD["1"]


def test_a_number_typed_by_hand_keeps_every_digit():
    data = SAMPLE.replace(b'"weight": "0.1"', b'"weight": 0.10000000000000000000001')
    assert list(read_scenario(data).market.named_links())[-1][2] == Fraction(10**22 + 1, 10**23)


def test_unknown_keys_are_ignored():
    data = SAMPLE.replace(b'"name"', b'"mood": NaN, "name"').replace(b'"step"', b'"a": [], "step"')
    assert read_scenario(data) == HELD["1"]


def test_a_newer_file_is_refused_by_name_whatever_its_shape():
    with pytest.raises(PncError, match=r"newer PNC \(format 2"):
        read_scenario(b'{"version": 2, "consumers": 7}')


def test_a_file_cut_anywhere_is_refused():
    for length in range(len(SAMPLE.rstrip())):
        with pytest.raises(PncError):
            open_bytes(SAMPLE[:length], "any", ReadOptions())


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b'"version": 1', b'"version": 2', "newer"),
        (b'"2/3"', b'"-2"', "weight of link 1 is negative"),
        (b'"to": "7"', b'"to": "8"', '"8", who is not among'),
        (b'"loner"', b'"7"', 'Two consumers are called "7"'),
        (b'"own"', b'"psychic"', "psychic"),
        (b'"x": 300', b'"x": 1e400', 'x of consumer "loner" .* whole number from -10,000,000 to'),
        (b'"x": 300,', b"", '"loner" lacks an x'),
        (b'"name": "loner",', b"", "name of consumer 2 is missing"),
        (b'"2/3"', b"[]", "weight of link 1 is a list; it must be a number"),
        (b'"loner"', rb'"\ud800"', "name of consumer 2 holds half of a Unicode character"),
        (b'"x": 300', rb'"x": "\ud800"', "half of a Unicode character"),
        (b'"step": 5', b'"step": -1', "step .* from 0 up"),
        (b'"links"', b'"lynx"', "list of links of the scenario is missing"),
        (b'"2/3"', b"[" * 50_000, "nested too deeply"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_fault_is_named(old, new, said):
    with pytest.raises(PncError, match=said):
        read_scenario(SAMPLE.replace(old, new))


# The values that are not wrong, and the fields that a message calls by another word.
FINE = {
    "story": ({},),
    "title": [0.5, "", "x"],
    "versus": [None],
    "survey": [True],
    **{key: [[]] for key in ("prices", "found", "links")},
    **{key: [0.5] for key in ("value", "weight")},
    **{key: [-1] for key in "xy"},
}
CALLED = {
    "versus": "strategy",
    "from": "first end|link names",
    "to": "second end|link names",
    "neighbours": "neighbour",
    "name": "name|who is not among",
}


@pytest.mark.parametrize("path", sorted(FROZEN.glob("scenario-*.json")), ids=lambda path: path.name)
@pytest.mark.parametrize("wrong", [None, True, -1, 0.5, "", "x", [], [[]], {}], ids=repr)
def test_any_wrong_field_gives_a_message(path, wrong):
    document = json.loads(path.read_bytes())
    del document["format"]  # by which the file is recognised, before it is read
    for record in (document, document["consumers"][0], document["links"][0]):
        for key, kept in record.items():
            record[key] = wrong
            data, record[key] = json.dumps(document).encode(), kept
            if wrong in FINE.get(key, ()):
                scenario = read_scenario(data)
                assert read_scenario(write_scenario(scenario)) == scenario
            else:
                with pytest.raises(PncError, match=rf"(?i)\b({CALLED.get(key, key.rstrip('s'))})"):
                    read_scenario(data)


@pytest.mark.parametrize(
    "start", ['{"format": "pnc-scenario", "a":', '{"format": "pnc-talk", "a":', ""]
)
@pytest.mark.parametrize("level", ["[", '{"a":', "[[],"])
def test_deep_nesting_is_not_blamed_on_the_size(start, level, monkeypatch):
    monkeypatch.setattr("pnc.formats.graphs.node_link.MEMORY_MB", 1)
    monkeypatch.setattr("pnc.formats.scenario_file.limits", lambda: PROFILES["hosted"])
    data = (start + level * 200_000).encode()
    with pytest.raises(PncError, match="nested"):
        read_talk(data) if "talk" in start else open_bytes(data, "deep.json", ReadOptions())


@pytest.mark.parametrize("wrapping", [b"```json\n%s```\n", b"# Week 3\r\n%s", b"// a\n// b\n%s"])
def test_a_code_fence_or_a_comment_does_not_make_it_another_format(wrapping):
    assert open_bytes(wrapping % SAMPLE, "a", ReadOptions()).scenario == read_scenario(SAMPLE)


@pytest.mark.parametrize("values", ["", "id,value\nloner,1"])
@pytest.mark.parametrize(("encoding", "is_noted"), [("cp1252", True), ("utf-16", False)])
def test_an_encoding_other_than_utf_is_named(encoding, is_noted, values):
    data = SAMPLE.decode().encode(encoding)
    opened = open_bytes(
        data, "a", ReadOptions(encoding=encoding), values.encode(encoding) if values else None
    )
    assert "Zoë" in opened.scenario.market.names
    assert (f"Read the text as {encoding}." in " ".join(opened.reading.notices)) == is_noted
