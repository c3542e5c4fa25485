"""The 3SAT lab."""

import random
from itertools import product

import pytest

from pnc.app.course.lab import choose_reduction, let_search_decide, switch_variable
from pnc.app.shared import results
from pnc.app.shared.sharing import share
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.markets import plain

BOX = "Formula, one clause on each line"


@pytest.fixture
def tab():
    return Tab("/lessons?lab=sat")


def upload(tab, variables, clauses):
    lines = [f"p cnf {variables} {len(clauses)}"]
    lines += [" ".join(map(str, (*clause, 0))) for clause in clauses]
    tab.upload("DIMACS file", "formula.cnf", "\n".join(lines).encode())


def random_clauses(variables, count):
    dice, numbers = random.Random(1), range(1, variables + 1)
    return [[dice.choice((-1, 1)) * n for n in dice.sample(numbers, 3)] for _ in range(count)]


def boxes(tab):
    return [box["label"] for box in tab.part("lab")["boxes"]]


def switched(tab):
    return [each.get_text() for each in tab.html(role="switch", attrs={"aria-checked": "true"})]


def error(tab):
    return "".join(each.get_text() for each in tab.html(role="alert"))


def test_the_switches_prices_earn_what_the_oracle_says(tab):
    tab.enter(BOX, "(rain or _sun_) and not rain")
    assert boxes(tab) == ["rain", "_sun_", "✗ (rain ∨ _sun_)", "✓ (¬rain)"]
    tab.press("_sun_")
    assert "Every clause is true, so the prices earn exactly the target" in tab.text
    text = tab.text
    tab.choose("Use this network", "Open in Play")
    revenue = int(oracle.revenue(*plain(tab.scenario.market), tab.scenario.prices))
    assert f"Revenue {revenue:,} Target {revenue:,}" in text


def test_the_formula_leaves_the_tab_only_in_shares_link(tab):
    tab.enter(BOX, "secret or not plan")
    tab.press("secret")
    tab.press("Tree (Theorem 3.7)")
    assert tab.address == "/lessons?lab=sat&reduction=tree&true=1"
    assert tab.part("lab")["step"] == len(tab.part("lab")["cues"]) - 1
    other = Tab(tab.do(share()).view.answer["link"])
    assert (other.text, other.address) == (tab.text, tab.address)
    assert not tab.storage


def test_a_formula_that_is_too_long_for_a_link_is_said_to_stay_behind(tab):
    tab.enter(BOX, "(a or b)" + " " * 9000)
    tab.press("a")
    shared = tab.do(share()).view.answer
    assert shared["link"].endswith("?lab=sat&reduction=weighted")
    assert "too long" in shared["says"]


def test_the_lab_is_as_it_was_left_after_a_lesson_and_a_restart(tab):
    tab.enter(BOX, "p and not q")
    tab.press("Tree (Theorem 3.7)")
    tab.press("Find the best prices")
    assert "Satisfiable: the search's prices make p true" in (before := tab.text)
    tab.choose("Lessons", "1. The model")
    tab.server = new_server()
    tab.choose("Lessons", "The 3SAT lab")
    assert tab.text == before
    tab.press("q")
    assert switched(tab) == ["p", "q"]


def test_a_refused_formula_takes_the_verdict_away_until_it_is_mended(tab):
    tab.press("Find the best prices")
    before = boxes(tab)
    tab.enter(BOX, "(a or")
    tab.do(let_search_decide())
    tab.press("Build it")
    assert "where a variable should be" in error(tab)
    assert (boxes(tab), tab.html.textarea.get_text().strip()) == (before, "(a or")
    assert "Revenue" not in tab.text
    tab.choose("Example formulas", "No solution")
    tab.press("Find the best prices")
    assert not error(tab)
    assert "Not satisfiable" in tab.text


def test_building_the_same_formula_again_keeps_its_switches(tab):
    tab.press("x2")
    tab.press("Build it")
    tab.do(switch_variable("of another formula", True))
    assert switched(tab) == ["x2"]


def test_a_file_with_no_solution_goes_to_play_as_groups():
    tab = Tab("/lessons?lab=sat&reduction=tree")
    upload(tab, 3, list(product((1, -1), (2, -2), (3, -3))))
    tab.press("Find the best prices")
    for words in ("553,153,940 people", "Not satisfiable", "553,154,275"):
        assert words in tab.text
    tab.choose("Use this network", "Open in Play")
    assert len(tab.scenario.market.names) == 110


def test_a_bad_file_shows_no_verdict_until_the_formula_is_used_again(tab):
    tab.press("Find the best prices")
    for use in (
        lambda: tab.press("Build it"),
        lambda: tab.press(tab.html.find(role="switch").text),
    ):
        tab.upload("DIMACS file", "formula.cnf", b"no formula")
        assert (bool(error(tab)), tab.html.select(".pnc-result")) == (True, [])
        use()
        assert (error(tab), len(tab.html.select(".pnc-result"))) == ("", 1)


def test_a_bad_file_or_reduction_says_why_and_leaves_the_formula(tab):
    typed = tab.html.textarea.get_text()
    tab.upload("DIMACS file", "photo.png", b"\x89PNG")
    assert "starts with a line such as" in error(tab)
    upload(tab, 30, random_clauses(30, 151))
    assert "the lab takes up to 150" in error(tab)
    tab.do(choose_reduction("other"))
    assert "other" in error(tab)
    assert tab.html.textarea.get_text() == typed


@pytest.mark.parametrize("query", ["formula=(a", "reduction=x", "true=,9,x,-1&decide=&formula=("])
def test_a_damaged_link_opens_the_first_formula_and_says_why(query):
    tab = Tab(f"/lessons?lab=sat&{query}")
    assert error(tab)
    assert (tab.address, boxes(tab)[0]) == ("/lessons?lab=sat&reduction=weighted", "x1")


@pytest.fixture
def searching(tab, monkeypatch):
    monkeypatch.setattr(results, "QUICK_SECONDS", 0)
    upload(tab, 6, random_clauses(6, 17))
    assert tab.press("Find the best prices").poll
    return tab


def test_a_search_goes_on_over_a_restart_and_its_assignment_outlasts_another(searching):
    searching.server = new_server()
    searching.poll()
    searching.server.jobs.run()
    assert not searching.poll().poll
    assert "Satisfiable" in (before := searching.text)
    searching.server = new_server()
    searching.reload()
    assert (searching.text, searching.server.jobs.launched) == (before, [])


def test_a_stopped_search_is_undecided_and_can_be_run_for_longer(searching):
    searching.press("Stop")
    assert "Undecided" in searching.text
    assert not searching.server.jobs.active
    assert searching.press("Search for 20 s").poll


@pytest.mark.parametrize("formula", ["a or b", "(a or"])
def test_another_formula_ends_the_search(searching, formula):
    assert not searching.enter(BOX, formula).poll
    assert not searching.server.jobs.active


def test_with_twenty_variables_the_revenue_and_the_target_can_be_told_apart():
    tab = Tab("/lessons?lab=sat&formula=" + "%0A".join(map(str, range(1, 21))))
    rows = (row("td") for row in tab.html.find(class_="pnc-result").tbody("tr"))
    figures = {name.get_text(): figure.get_text().replace(",", "") for name, figure in rows}
    revenue, target, gap = (int(figures[name]) for name in ("Revenue", "Target", "Difference"))
    assert target > 10**18
    assert revenue - target == gap < 0


def test_the_lab_opens_at_the_start_and_a_switch_shows_the_end_and_says_so(tab):
    assert tab.part("lab")["step"] == 0
    tab.press("x1")
    assert tab.part("lab")["step"] > 0
    assert "(¬x1 ∨ x2) is false" in tab.html.find(role="status").get_text()


def test_a_large_formula_lists_its_clauses_and_closes_in_on_one_with_the_last_switch(tab):
    upload(tab, 20, clauses := random_clauses(20, 40))
    tab.press("x5")
    false = [each for each in clauses if not any((n > 0) == (abs(n) == 5) for n in each)]
    said = [each.get_text().split()[-1] for each in tab.html.find(class_="pnc-clauses")("li")]
    assert said == ["false"] * len(false) + ["true"] * (40 - len(false))
    stage = tab.part("lab")
    cue = stage["cues"][stage["step"]]
    (label,) = (box["label"] for box in stage["boxes"] if box["members"] == cue["close_up"])
    assert "x5" in label
    assert label[2:] in cue["says"]
    outcome = "false, and 2 of its 3" if "✗" in label else "true, and 3 of its 3"
    assert outcome in cue["says"]
