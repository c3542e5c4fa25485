"""The lecturer's screen while a market's sale goes on: the lobby, an open round, or its result.

While a round is open it shows only the price and how many have answered. Suggested prices stay in a
menu, as the class must not know what comes next.
"""

from typing import Any

from markupsafe import Markup

from pnc.app.classroom.market import actions
from pnc.app.classroom.market.games import next_price, suggestions
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.picture import picture
from pnc.app.classroom.market.rules import Game, Offer
from pnc.app.classroom.room.invitation import for_latecomers, lobby
from pnc.app.classroom.room.rooms import Room
from pnc.app.shared.actions import Action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, form, menu, refusal, shifting, text_field
from pnc.app.shared.html import el, join, row
from pnc.app.shared.messages import Part
from pnc.app.shared.parts import packed_graph
from pnc.model.amounts import format_amount
from pnc.views.graph import pack
from pnc.words import called, counted

RECOVERING = "The server has restarted. The round closes in a few seconds, once phones are back."
STANDING_IN = (
    "For an empty seat or a missing answer, the computer follows the model's rule: it buys when "
    "the price is no more than the value."
)
TOO_FEW = "Most have not answered. Press again to close the round anyway."


def while_open(
    context: Context, room: Room[Marketplace], market: Marketplace
) -> tuple[Markup, Markup]:
    game = market.game
    if game.offer:
        tools = button("Take the price back", actions.take_back(actions.moment(game)))
        shown, controls = _asking(context, market, game.offer)
    elif game.rounds:
        tools, shown = _result(context, game)
        controls = _posting(game)
    else:
        joined = el("p", el("b", str(market.seats.taken), class_="pnc-joined"), " joined")
        students = len(game.places.keys() - market.seats.removed)
        seating = el("p", _seating(game, students), class_="pnc-seating")
        posting = _posting(game, is_empty=not students)
        return join(), lobby(context, room.code, joined, posting, seating)
    foot = el("footer", for_latecomers(context, room.code), controls)
    return tools, el("div", shown, foot, class_="pnc-market-round")


def once_closed(market: Marketplace) -> Markup:
    return button("Go on selling", actions.go_on_selling(actions.moment(market.game)))


def player_state(market: Marketplace, player: str) -> str:
    game, state = market.game, "Not in this game"
    if place := game.places.get(player):
        state = f"{called(game.scenario.market.names[place.person])} in copy {place.copy + 1}"
    if game.offer and game.is_asked(player):
        state += ", answered" if player in game.offer.answers else ", no answer yet"
    return f"{state}. Remove{', and let the computer choose' * game.has_had_round(player)}."


def game_state(market: Marketplace, number: int) -> str:
    return counted(len(market.games[number - 1].rounds), "round", "rounds")


def _seating(game: Game, students: int) -> str:
    if not students:
        return "Once somebody has joined, a clicker can start the sale."
    copies = len(game.copies)
    empty = copies * len(game.scenario.market.names) - students
    where = f"{copies} separate copies of this network" if copies > 1 else "this network"
    says = f"{counted(students, 'student plays', 'students play')} in {where}."
    if empty:
        says += f" The computer plays the {counted(empty, 'empty seat', 'empty seats')}."
    return says


def _asking(context: Context, market: Marketplace, offer: Offer) -> tuple[Markup, Markup]:
    """A closed round is final, so with under half of the answers the first press only asks."""
    game, at = market.game, actions.moment(market.game)
    answered, asked = market.turnout
    label, note = "Close the round", el("small", STANDING_IN)
    close: Action = actions.close_round(at)
    if offer.is_closing:
        note = el("small", RECOVERING)
    elif market.lacks_answers:
        if context.state(actions.EarlyClose).at == at:
            label, note = "Close it anyway", el("strong", TOO_FEW, role="alert")
        else:
            close = actions.ask_to_close(at)
    count = el("b", f"{answered} of {asked}", class_="pnc-answered")
    price = game.scenario.story.money(offer.price, 12)
    roughly = game.scenario.story.comparable(offer.price, 12).removeprefix(price)
    shown = el(
        "div",
        el("h1", f"Round {len(game.rounds) + 1}: buy or wait?"),
        el("p", "The price is ", el("b", price), roughly),
        el("p", count, " have answered", role="status"),
        note,
        class_="pnc-market-asking",
    )
    closing = button(label, close, look="primary", aria_keyshortcuts="PageDown")
    return shown, el("div", shifting(closing), class_="pnc-market-moves")


def _result(context: Context, game: Game) -> tuple[Markup, Markup]:
    """The menu of copies, and the last round in words and in a picture of one copy."""
    story, last = game.scenario.story, game.rounds[-1]
    played = [n for n, each in enumerate(game.copies, 1) if each.first < len(game.rounds)]
    active = 1 + min((place.copy for place in last.choices), default=0)
    copy = {str(each): each for each in played}.get(context.params.get("copy", ""), active)
    copies = [Choice(f"Copy {n}", "", actions.show_copy(n), current=n == copy) for n in played]
    stood_in = sum(each.buys and each.by != "student" for each in last.choices.values())
    title = (
        f"Round {len(game.rounds)}: {last.sold} of {len(last.choices)} bought at "
        f"{story.comparable(last.price, 12)}"
    )
    says = f"Revenue so far: {story.comparable(game.revenue, 12)}."
    if stood_in:
        says += f" The computer made {_purchases(stood_in, last.sold)}."
    if len(played) > 1:
        says += f" The figures cover the {len(played)} copies, and the picture shows copy {copy}."
    if late := sum(place.copy >= len(played) for place in game.places.values()):
        students = counted(late, "student has", "students have")
        says += f" {students} come late, and will start in a new copy if you post another price."
    packed = {
        "graph": packed_graph(context.results, game.scenario),
        "picture": pack(picture(game, copy - 1)),
    }
    shown = el(
        "div",
        el("h1", title),
        el("p", says, role="status"),
        context.place(Part("round-picture", "round-picture", {}, packed)),
        class_="pnc-market-result",
    )
    return join(len(played) > 1 and menu(f"Copy {copy}", "Copies", copies)), shown


def _purchases(some: int, total: int) -> str:
    if some < total:
        return f"{some} of the {total} purchases"
    return {1: "the only purchase", 2: "both purchases"}.get(total, f"all {total} purchases")


def _posting(game: Game, is_empty: bool = False) -> Markup:
    """The next price, or the end. The clicker does the obvious one, but not in an empty room."""
    at, story = actions.moment(game), game.scenario.story
    goes_on, left = next_price(game) is not None, len(list(game.waiting()))
    clicked: dict[str, Any] = {
        "look": "primary",
        "aria_keyshortcuts": None if is_empty else "PageDown",
    }
    end = button("End the sale", actions.end_sale(at), **({} if goes_on else clicked))
    if not left:
        return el("div", shifting(end), class_="pnc-market-moves")
    suggested = [
        Choice(
            f"Post {story.comparable(price, 12)}",
            f"In the model, {buyers} of {left} would buy.",
            actions.post_price(at, format_amount(price)),
        )
        for price, buyers in suggestions(game).items()
    ]
    controls = row(
        bool(game.rounds) and end,  # not last, where Close the round has just been clicked
        text_field("Next price" if game.rounds else "First price", "", actions.PRICE_FIELD),
        button("Post", None, type="submit", **(clicked if goes_on else {})),
        bool(suggested) and menu("Suggest", "Suggested prices", suggested),
    )
    posting = form(
        actions.post_price(at),
        shifting(controls),
        goes_on and el("small", "Leave the box empty, and PNC chooses a price."),
        refusal(actions.post_price),
    )
    return el("div", posting, class_="pnc-market-moves")
