"""The slides of a market's reveal that name students. Each student has a pair of bars."""

from collections.abc import Mapping

from pnc.app.classroom.market.bars import MOST_PAIRS, Bar, slide
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Game
from pnc.app.classroom.market.waiting import kept, kept_in_model, waiting_of
from pnc.app.classroom.room.slides import Finding, Tone
from pnc.words import called, counted

_Names = Mapping[str, tuple[str, str]]  # by player: the labels of their two bars
_KEPT: dict[Tone, str] = {"student": "Kept", "computer": "The computer bought", "loss": "Lost"}


def standings(market: Marketplace, game: Game) -> list[Finding]:
    people, removed = game.scenario.market.names, market.seats.removed
    names = {
        player: (
            "A student" if player in removed else name,
            f"as {called(people[game.places[player].person])}",
        )
        for player, name in market.shown_names.items()
        if player in game.places
    }
    in_room = {player: name for player, name in names.items() if player not in removed}
    return [*_waiting(game, names), *_overpaying(game, names), *_keeping(game, in_room)]


def _waiting(game: Game, names: _Names) -> list[Finding]:
    money = game.scenario.story.comparable
    waits = {player: each for player in names if (each := waiting_of(game, player))}
    if not waits:
        says = "No student waited when the price was within their value."
        return [slide("Did waiting pay?", says, [])]
    extra = {player: each.kept - each.passed_over for player, each in waits.items()}
    counts = {
        "Kept more": sum(each > 0 for each in extra.values()),
        "Kept the same": sum(each == 0 for each in extra.values()),
        "Kept less": sum(each < 0 for each in extra.values()),
    }
    says = (
        f"{counted(len(waits), 'student', 'students')} waited when the model would have bought. "
        "Compared with the best chance that they passed over:"
    )
    summary = slide("Did waiting pay?", says, [Bar(k, n, str(n)) for k, n in counts.items()])

    shown, half = sorted(waits, key=lambda player: -extra[player]), MOST_PAIRS // 2
    says = "A buyer keeps their value less the price."
    if len(shown) > MOST_PAIRS:
        says += f" These are the best and worst results of {len(shown)}."
        shown = shown[:half] + shown[-half:]
    bars = []
    for player in shown:
        (name, seat), (_, chance, number) = names[player], waits[player]
        bars += [
            _kept_bar(game, player, name),
            Bar(seat, chance, f"{money(chance, 12)} in round {number}", "hollow"),
        ]
    key: dict[Tone, str] = {**_KEPT, "hollow": "The best chance passed over"}
    return [summary, slide("Who waited", says, bars, key, is_paired=True)]


def _overpaying(game: Game, names: _Names) -> list[Finding]:
    money = game.scenario.story.comparable
    losers = sorted((each for each in names if kept(game, each) < 0), key=lambda p: kept(game, p))
    if not losers:
        return []
    bars = []
    for player in losers[:MOST_PAIRS]:
        (name, seat), (*_, bought) = names[player], game.choices_of(player).values()
        bars += [
            Bar(name, bought.price, f"paid {money(bought.price, 12)}"),
            Bar(seat, bought.value, f"worth {money(bought.value, 12)}", "hollow"),
        ]
    says = f"{counted(len(losers), 'student', 'students')} did. In the model, nobody does."
    if len(losers) > MOST_PAIRS:
        says += " These lost most."
    return [slide("Who paid more than their value", says, bars, is_paired=True)]


def _keeping(game: Game, names: _Names) -> list[Finding]:
    """Of those who made a choice of their own. A tie goes to the seat that offered less."""
    amounts = {
        player: (kept(game, player), kept_in_model(game, player))
        for player in names
        if kept(game, player) > 0
        and any(each.by == "student" for each in game.choices_of(player).values())
    }
    if not amounts:
        return [slide("Who kept most", "No student who answered kept anything.", [])]
    ranked = sorted(amounts, key=lambda player: (-amounts[player][0], amounts[player][1]))
    shown, bars = ranked[:MOST_PAIRS], []
    for player in shown:
        (name, seat), (_, model) = names[player], amounts[player]
        figure = game.scenario.story.comparable(model, 12)
        bars += [_kept_bar(game, player, name), Bar(seat, model, figure, "model")]
    says = "A buyer keeps their value less the price. Seats differ, so compare each with the model."
    if tied := sum(amounts[each][0] == amounts[shown[-1]][0] for each in ranked[MOST_PAIRS:]):
        says += f" The last one here ties with {counted(tied, 'other', 'others')}."
    key: dict[Tone, str] = {**_KEPT, "model": "Kept in that seat, in the model"}
    return [slide("Who kept most", says, bars, key, is_paired=True)]


def _kept_bar(game: Game, player: str, name: str) -> Bar:
    amount, (*_, last) = kept(game, player), game.choices_of(player).values()
    by_computer = 0 if last.by == "student" else amount
    figure = f"{'lost' if amount < 0 else 'kept'} {game.scenario.story.comparable(abs(amount), 12)}"
    return Bar(name, amount, figure, by_computer=by_computer)
