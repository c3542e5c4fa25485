import pytest

from pnc import Market
from pnc.editing import SetValue, Undo
from pnc.formats import WRITERS
from pnc.formats.scenario_file import write_scenario
from pnc.formats.writers import links_csv
from pnc.scenario import Scenario
from pnc.session.desk import SetTitle
from pnc.session.upload import (
    Accept,
    Answer,
    Dismiss,
    GiveFile,
    MergeNames,
    RemoveFile,
    SetRole,
    UploadLost,
    UsePseudonyms,
)
from tests.session.visitor import Tab

LINKS = GiveFile("file", "links.csv", b"from,to\nP,Q\nQ,R\n")
TABLE = GiveFile("values", "values.csv", b"id,value\nP,5\nS,2\n")
REPEATED = GiveFile("file", "twice.csv", b"from,to,weight\nP,Q,1\nP,Q,3\n")


def uploaded(*messages):
    tab = Tab("Build")
    tab.click(*messages)
    return tab


def intrinsic(tab):
    return tab.scenario.market.total_intrinsic


def test_links_and_values_meet_in_either_order():
    assert intrinsic(uploaded(LINKS, TABLE)) == intrinsic(uploaded(TABLE, LINKS)) == 7
    assert len(uploaded(LINKS, TABLE).browser.networks) == 1


def test_a_table_that_matches_nobody_changes_nothing_until_it_is_answered():
    links = GiveFile("file", "links.csv", b"from,to\nAnn Lee,Bo Day\n")
    table = GiveFile("values", "values.csv", b'id,value\n"Lee, Ann",5\n')
    for order in ((links, table), (table, links)):
        tab = uploaded(*order)
        assert (list(tab.session.upload.report.asked), intrinsic(tab)) == (["unmatched"], 0)
        tab.click(Answer("unmatched", "match"))
        assert (tab.scenario.market.names, intrinsic(tab)) == (("Ann Lee", "Bo Day"), 5)
    tab.click(TABLE)  # the answer was for the last table
    assert (list(tab.session.upload.report.asked), intrinsic(tab)) == (["unmatched"], 5)


@pytest.mark.parametrize("writer", [each for each in WRITERS if not each.stem_suffix])
def test_a_download_uploads_again_as_it_was_whatever_table_is_held(writer):
    market = Market.from_links([("P", "Q")], {"P": 1, "Z": "2/3"})
    tab = uploaded(LINKS, TABLE, GiveFile("file", writer.file_name, writer.write(market)))
    assert tab.scenario.market.values == market.values


def test_a_role_of_a_downloaded_table_can_be_changed_and_changed_back():
    market = Market.from_links([("P", "Q", 2)], {"P": 1, "Q": 3})
    tab = uploaded(GiveFile("file", "links.csv", links_csv(market)), SetRole(2, "ignore"))
    assert tab.scenario.market.values == {"P": 2, "Q": 4}
    tab.click(SetRole(2, "weight"), SetRole(4, "ignore"), SetRole(4, "value"))
    assert tab.scenario.market == market


def test_an_earlier_table_leaves_a_scenario_file_as_it_was_saved():
    saved = write_scenario(Scenario(Market.from_links([("P", "Q")], {"P": 1})))
    tab = uploaded(LINKS, TABLE, GiveFile("file", "scenario.json", saved))
    assert intrinsic(tab) == 1
    assert "was not applied" in tab.session.upload.report.notices[0]


def test_an_earlier_table_adds_nobody_to_a_network_of_strangers():
    tab = uploaded(LINKS, TABLE, GiveFile("file", "other.csv", b"from,to\nX,Y\n"))
    assert tab.scenario.market.names == ("X", "Y")


def test_a_refused_table_blocks_no_file():
    tab = uploaded(GiveFile("values", "bad.csv", b"id,value\nP,-1\n"))
    assert "negative" in tab.session.upload.report.error
    tab.click(LINKS)
    assert tab.scenario.market.names == ("P", "Q", "R")


def test_changing_an_answer_keeps_the_edits_made_since():
    tab = uploaded(REPEATED, Answer("repeats", "sum"), Answer("repeats", "min"))
    assert [market.total_weight for market in tab.browser.markets()] == [1]
    tab.edit(SetValue("P", "9"))
    tab.click(Answer("repeats", "max"))
    assert [(m.total_weight, m.total_intrinsic) for m in tab.browser.markets()] == [(1, 9), (3, 0)]
    assert "edited version is in My networks" in tab.session.upload.report.notices[0]


def test_emptying_a_box_leaves_the_network_alone():
    tab = uploaded(LINKS, TABLE, RemoveFile("values"), RemoveFile("file"))
    assert (intrinsic(tab), tab.session.upload.report) == (7, None)


SURVEY = GiveFile(
    "file", "c.csv", b"Name,Friend 1,Friend 2,Age\nAda,Bo,Cy,20\nBo,ada,,21\nCy,,,9\n"
)
ROSTER = GiveFile("file", "roster.csv", b"First name,Last name\nAda,Ek\nBo,Lind\n")


def test_an_unsure_plan_replaces_the_work_only_once_it_is_accepted():
    before, tab = Tab("Build").scenario, uploaded(ROSTER, SetRole(1, "person"))
    report = tab.session.upload.report
    assert "probably not a network" in report.doubt
    assert (tab.scenario, report.trial.market.links) == (before, 2)
    assert report.picture.startswith("data:image/svg")
    tab.click(Accept(), Accept())
    assert tab.scenario.market.names == ("Ek", "Ada", "Lind", "Bo")
    assert uploaded(ROSTER, Dismiss(), Accept()).scenario == before


def test_roles_change_in_place_and_an_unfinished_plan_keeps_the_network():
    tab = uploaded(SURVEY, SetRole(3, "value"), SetRole(2, "ignore"))
    assert (intrinsic(tab), tab.scenario.market.links) == (50, 2)
    tab.click(SetRole(0, "ignore"))
    report = tab.session.upload.report
    assert "as the person" in report.error
    assert (report.preview.roles, intrinsic(tab)) == (("ignore", "friend", "ignore", "value"), 50)
    tab.click(SetRole(0, "person"))
    assert (report.error, len(tab.browser.networks)) == ("", 1)


def test_look_alikes_merge_only_when_asked():
    tab = uploaded(SURVEY)
    pairs = tab.session.upload.report.reading.alike
    assert (pairs, tab.scenario.market.consumers) == ((("ada", "Ada"),), 4)
    tab.click(MergeNames(pairs, True), MergeNames(pairs, True))
    assert tab.scenario.market.names == ("Ada", "Bo", "Cy")
    tab.click(MergeNames(pairs, False))
    assert tab.scenario.market.consumers == 4


@pytest.mark.parametrize(
    ("title", "after"),
    [
        ("Okafor class.csv", "Network with pseudonyms"),
        ("ADA's_friends", "Network with pseudonyms"),
        ("Bo的朋友", "Network with pseudonyms"),
        ("A body of 3.5 adamant people", "A body of 3.5 adamant people"),
    ],
)
def test_pseudonyms_leave_no_name_in_the_title_or_a_held_table(title, after):
    tab = uploaded(
        GiveFile("file", "x", b"from,to\nAda Lee,Bo\nBo,A\nA,3\n"), TABLE, SetTitle(title)
    )
    tab.click(UsePseudonyms())
    assert (tab.scenario.title, tab.session.upload.table) == (after, None)
    tab.edit(Undo())
    assert tab.scenario.title == title


def test_pseudonyms_keep_the_network_and_undo_takes_them_back():
    def by_spot(scenario):
        market, spots = scenario.market, scenario.positions
        links = {frozenset((spots[a], spots[b])) for a, b in market.ends.tolist()}
        return dict(zip(spots, market.amounts(market.intrinsic), strict=True)), links

    tab = uploaded(SURVEY, SetRole(3, "value"))
    real = tab.scenario
    tab.send(UsePseudonyms(), UsePseudonyms())
    assert set(tab.scenario.market.names).isdisjoint(real.market.names)
    assert (by_spot(tab.scenario), tab.session.upload.report) == (by_spot(real), None)
    tab.edit(Undo())
    assert tab.scenario == real


def test_changing_a_role_keeps_the_merges_whose_names_are_still_read():
    rows = b"Name,Friend 1,Friend 2,Age\nAda,Bo,cy,20\nBo,ada,,21\nCy,Bo,,9\n"
    both = MergeNames((("ada", "Ada"), ("cy", "Cy")), True)
    tab = uploaded(GiveFile("file", "c.csv", rows), both, SetRole(3, "value"))
    assert (tab.scenario.market.names, intrinsic(tab)) == (("Ada", "Bo", "Cy"), 50)
    tab.click(SetRole(2, "ignore"))
    assert (tab.scenario.market.names, tab.scenario.market.links) == (("Ada", "Bo", "Cy"), 2)
    assert tab.session.upload.report.merges == [("ada", "Ada")]


@pytest.mark.parametrize(("restarted", "cause"), [(True, "restarted"), (False, "was closed")])
def test_a_lost_file_is_reported_until_one_arrives(restarted, cause):
    tab = uploaded(UploadLost(restarted, 0))
    assert cause in tab.session.refused[UploadLost].error
    tab.click(LINKS)
    assert UploadLost not in tab.session.refused


def test_a_file_that_came_after_all_is_not_reported_lost():
    assert UploadLost not in uploaded(LINKS, UploadLost(False, 0)).session.refused
