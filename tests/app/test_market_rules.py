"""A market's rules, records, table and reveal, against a naive count."""

import io
from dataclasses import replace
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.app.classroom.market import records, reveal
from pnc.app.classroom.market.bars import MOST_PAIRS
from pnc.app.classroom.market.example import example_market
from pnc.app.classroom.market.games import new_game
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Answer
from pnc.app.classroom.market.table import sheets, table
from pnc.app.classroom.market.waiting import waiting_of
from pnc.app.classroom.room.seats import Seats
from pnc.app.shared.results import Results
from pnc.formats.sheets import Sheet, workbook
from pnc.scenario import Scenario
from tests import oracle
from tests.app.browser import new_server
from tests.effort import examples
from tests.markets import markets, plain, thirds

RESULTS = Results(new_server())


@settings(max_examples=examples(200), deadline=None, derandomize=True)
@given(markets(5).filter(lambda market: market.top_value), st.data())
def test_a_sale_agrees_with_the_oracle(market, data):
    values, links = plain(market)
    line = tuple((100 * place, 0) for place in range(len(values)))
    game = new_game(RESULTS, Scenario(market, positions=line))
    waiting, firsts, seated = [set(values)], [0], {}  # by copy, by copy, and by (copy, name)
    prices, expected, forgone, got = [], {}, {}, {}
    for number in range(data.draw(st.integers(1, 4))):
        for _ in range(data.draw(st.integers(0, 4))):
            player = f"{len(seated):08x}"
            free = {(c, name) for c, left in enumerate(waiting) for name in left} - seated.keys()
            game = game.seated(player, game.vacancy())
            if not free:
                free = {(len(waiting), name) for name in values}
                waiting.append(set(values))
                firsts.append(number)
            copy, person = game.places[player]
            assert (copy, market.names[person]) in free
            seated[copy, market.names[person]] = player
        worths = [oracle.worth(values, links, left) for left in waiting]
        ties = sorted({Fraction(0), *(each for worth in worths for each in worth.values())})
        prices.append(price := data.draw(st.sampled_from(ties) | thirds))
        game = game.posted(price)
        answers = {each: data.draw(st.none() | st.booleans()) for each in seated.values()}
        for player, buys in answers.items():
            if buys is not None:  # the second is a stale retry
                game = game.answered(player, Answer(buys, 2)).answered(player, Answer(not buys, 1))
        game = game.settled()
        for copy, worth in enumerate(worths):
            for name, value in worth.items():
                player = seated.get((copy, name))
                answer = answers.get(player)
                buys = value >= price if answer is None else answer
                by = "empty seat" if not player else "no answer" if answer is None else "student"
                expected[number + 1, copy + 1, name] = (player, by, value, buys)
                if player and value >= price and not buys:
                    forgone.setdefault(player, []).append((value - price, number + 1))
                if buys:
                    waiting[copy].remove(name)
                    got[player] = value - price

    replayed = records._replayed(RESULTS, records.ARCHIVE.record(game.closed()))
    assert (replayed.rounds, replayed.places) == (game.rounds, game.places)
    room = Marketplace((replayed,), Seats({each: each for each in seated.values()}))
    sheet = table(room)
    rows = [dict(zip(sheet.header, each, strict=True)) for each in sheet.rows]
    assert len(rows) == len(values) * sum(len(prices) - first for first in firsts)
    assert expected == {
        (r["round"], r["copy"], r["person"]): (
            *(r["nickname"], r["chosen_by"], r["value"], r["choice"] == "buy"),
        )
        for r in rows
        if r["choice"] != "already owns"
    }
    for row in rows:
        name, copy = row["person"], row["copy"] - 1
        assert row["value_at_end"] == oracle.worth(values, links, waiting[copy] | {name})[name]
        bought = oracle.play(values, links, prices[firsts[copy] : row["round"]])[-1]
        assert (row["model_predicts"] == "buy") == (name in bought)

    slides = {each["title"]: each["rows"] for each in reveal.slides(room, 1)}
    money = game.scenario.story.comparable
    sales = [(at[0], each[1] == "student") for at, each in expected.items() if each[-1]]
    revenue = sum(prices[number - 1] for number, _ in sales)
    stood_in = sum(prices[number - 1] for number, is_own in sales if not is_own)
    predicted = sum(oracle.revenue(values, links, prices[first:]) for first in firsts)
    earned = slides["What the seller earned"]
    assert [each["figure"] for each in earned] == [money(revenue, 12), money(predicted, 12)]
    assert [each["striped"] for each in earned] == [float(stood_in / (revenue or 1)), 0]

    summary, students = sheets(room)[:2]
    bars = next(rows for title, rows in slides.items() if title.startswith("How many bought"))
    for number, (row, bar) in enumerate(zip(summary.rows, bars[::2], strict=True), 1):
        own, computer = sales.count((number, True)), sales.count((number, False))
        model = sum(
            len(oracle.play(values, links, prices[first:number])[-1])
            for first in firsts
            if first < number
        )
        price = prices[number - 1]
        assert row[2:] == (
            number,
            price,
            own,
            computer,
            model,
            price * (own + computer),
            price * model,
        )
        assert bar["striped"] == computer / (own + computer or 1)

    keeps = {
        player: (got.get(player, 0), kept_by_oracle(values, links, prices[firsts[copy] :], name))
        for (copy, name), player in seated.items()
    }
    assert {row[4]: row[-2:] for row in students.rows} == keeps
    answered = {player for player, by, *_ in expected.values() if by == "student"}
    most = sorted((keeps[p] for p in answered if keeps[p][0] > 0), key=lambda k: (-k[0], k[1]))
    assert_drawn(slides["Who kept most"], most[:MOST_PAIRS])

    best = {p: max(chances, key=lambda each: each[0]) for p, chances in forgone.items()}
    waits = {p: (got.get(p, 0), *best[p]) for p in seated.values() if p in best}
    assert all(waiting_of(game, player) == waits.get(player) for player in seated.values())
    signs = [(kept > then) - (kept < then) for kept, then, _ in waits.values()]
    counts = [each["figure"] for each in slides["Did waiting pay?"]]
    assert counts == [str(signs.count(each)) for each in (1, 0, -1) if signs]
    if 0 < len(waits) <= MOST_PAIRS:
        pairs = sorted((each[:2] for each in waits.values()), key=lambda each: each[1] - each[0])
        assert_drawn(slides["Who waited"], pairs)
    losses = {
        player: (prices[at[0] - 1], value)
        for at, (player, _, value, buys) in expected.items()
        if buys and value < prices[at[0] - 1]
    }
    pairs = sorted((losses[p] for p in seated.values() if p in losses), key=lambda k: k[1] - k[0])
    assert_drawn(slides.get("Who paid more than their value", []), pairs[:MOST_PAIRS])


def kept_by_oracle(values, links, prices, name):
    waiting = set(values)
    for price, buyers in zip(prices, oracle.play(values, links, prices), strict=True):
        if name in buyers:
            return oracle.worth(values, links, waiting)[name] - price
        waiting -= buyers
    return 0


def assert_drawn(rows, pairs):
    """The bars are these amounts, to one scale and from one zero, with losses to its left."""
    amounts = [amount for pair in pairs for amount in pair]
    low, high = min([0, *amounts]), max([0, *amounts])
    for row, amount in zip(rows, amounts, strict=True):
        ends = [low + (high - low) * at for at in (row["start"], row["start"] + row["length"])]
        assert ends == pytest.approx(sorted([0, float(amount)]), abs=1e-9 * (high - low))
        assert (row["tone"] == "loss") == (amount < 0)


def test_hidden_and_removed_students_are_not_named_in_the_reveal():
    room = example_market(RESULTS)

    def labels(shown):
        return {row["label"] for each in reveal.slides(shown, 1) for row in each["rows"]}

    assert {"Ada", "Gita", "Emil"} <= labels(room)
    assert not labels(replace(room, hides_names=True)) & room.seats.nicknames.keys()
    assert "Ada" not in labels(replace(room, seats=room.seats.without("Ada")))


def test_the_workbook_has_summaries_a_key_and_room_for_a_late_long_name():
    book = openpyxl.load_workbook(io.BytesIO(workbook(*sheets(example_market(RESULTS)))))
    assert book.sheetnames == ["Rounds", "Students", "Choices", "Key"]
    columns = [(page.title, cell.value) for page in book.worksheets[:3] for cell in page[1]]
    assert columns == [row[:2] for row in book["Key"].iter_rows(min_row=2, values_only=True)]
    late = Sheet("Choices", ["person"], [["A"]] * 100 + [["x" * 30]])
    assert (
        openpyxl.load_workbook(io.BytesIO(workbook(late))).active.column_dimensions["A"].width > 30
    )
