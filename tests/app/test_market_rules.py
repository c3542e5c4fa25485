"""A market's rules, records, table and reveal, against a naive count."""

from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.app.classroom.market import records, reveal
from pnc.app.classroom.market.games import new_game
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Answer
from pnc.app.classroom.market.table import table
from pnc.app.classroom.market.waiting import waiting_of
from pnc.app.classroom.room.seats import Seats
from pnc.app.shared.results import Results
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

    slides = {s["title"]: [r["figure"] for r in s["rows"]] for s in reveal.slides(room, 1)}
    revenue = sum(prices[at[0] - 1] for at, each in expected.items() if each[-1])
    predicted = sum(oracle.revenue(values, links, prices[first:]) for first in firsts)
    assert slides["What the seller earned"] == [*map(game.scenario.story.tag, (revenue, predicted))]
    best = {p: max(chances, key=lambda each: each[0]) for p, chances in forgone.items()}
    for player in seated.values():
        waited = (got.get(player, 0), *best[player]) if player in best else None
        assert waiting_of(game, player) == waited
    signs = [(got.get(p, 0) > then) - (got.get(p, 0) < then) for p, (then, _) in best.items()]
    assert slides["Did waiting pay?"] == [str(signs.count(each)) for each in (1, 0, -1) if signs]
