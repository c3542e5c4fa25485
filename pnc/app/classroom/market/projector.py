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
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, form, menu, refusal, shifting, text_field
from pnc.app.shared.html import el, join, row
from pnc.app.shared.messages import Part
from pnc.app.shared.parts import packed_graph
from pnc.model.amounts import format_amount
from pnc.views.graph import pack
from pnc.words import called, counted

RECOVERING = "The server has restarted. The round closes in a few seconds, once phones are back."


def while_open(
    context: Context, room: Room[Marketplace], market: Marketplace
) -> tuple[Markup, Markup]:
    game = market.game
    if game.offer:
        tools = button("Take the price back", actions.take_back(actions.moment(game)))
        shown, controls = _asking(market, game.offer)
    elif game.rounds:
        tools, shown = _result(context, game)
        controls = _posting(game)
    else:
        joined = el("p", el("b", str(market.seats.taken), class_="pnc-joined"), " joined")
        return join(), lobby(context, room.code, joined, _posting(game))
    foot = el("footer", for_latecomers(context, room.code), controls)
    return tools, el("div", shown, foot, class_="pnc-market-round")


def player_state(market: Marketplace, player: str) -> str:
    game, state = market.game, "Not in this game"
    if place := game.places.get(player):
        state = f"{called(game.scenario.market.names[place.person])} in copy {place.copy + 1}"
    if game.offer and game.is_asked(player):
        state += ", answered" if player in game.offer.answers else ", no answer yet"
    return f"{state}. Remove, and let the model choose."


def game_state(market: Marketplace, number: int) -> str:
    return counted(len(market.games[number - 1].rounds), "round", "rounds")


def _asking(market: Marketplace, offer: Offer) -> tuple[Markup, Markup]:
    game = market.game
    asked = {each for each in game.places if game.is_asked(each)} - market.seats.removed
    answered = len(asked & offer.answers.keys())
    count = el("b", f"{answered} of {len(asked)}", class_="pnc-answered")
    shown = el(
        "div",
        el("h1", f"Round {len(game.rounds) + 1}: buy or wait?"),
        el("p", "The price is ", el("b", game.scenario.story.money(offer.price, 12))),
        el("p", count, " have answered", role="status"),
        el("small", RECOVERING if offer.is_closing else "The model chooses for all the others."),
        class_="pnc-market-asking",
    )
    close = button(
        "Close the round",
        actions.close_round(actions.moment(game)),
        look="primary",
        # A clicker that is pressed twice must not close the round that it has just opened.
        aria_keyshortcuts="PageDown" if answered or not asked else None,
    )
    return shown, el("div", shifting(close), class_="pnc-market-moves")


def _result(context: Context, game: Game) -> tuple[Markup, Markup]:
    """The menu of copies, and the last round in words and in a picture of one copy."""
    story, last = game.scenario.story, game.rounds[-1]
    played = [n for n, each in enumerate(game.copies, 1) if each.first < len(game.rounds)]
    copy = {str(each): each for each in played}.get(context.params.get("copy", ""), 1)
    copies = [Choice(f"Copy {n}", "", actions.show_copy(n), current=n == copy) for n in played]
    stood_in = sum(each.buys and each.by != "student" for each in last.choices.values())
    title = (
        f"Round {len(game.rounds)}: {last.sold} of {len(last.choices)} bought at "
        f"{story.money(last.price, 12)}"
    )
    says = f"Revenue so far: {story.money(game.revenue, 12)}."
    if stood_in:
        says += f" The model chose for {stood_in} of those who bought."
    if len(played) > 1:
        says += f" The figures cover the {len(played)} copies, and the picture shows copy {copy}."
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


def _posting(game: Game) -> Markup:
    """The next price, or the end. The clicker does whichever is the obvious one."""
    at, story = actions.moment(game), game.scenario.story
    goes_on, left = next_price(game) is not None, len(list(game.waiting()))
    clicked: dict[str, Any] = {"look": "primary", "aria_keyshortcuts": "PageDown"}
    end = button("End the sale", actions.end_sale(at), **({} if goes_on else clicked))
    if not left:
        return el("div", shifting(end), class_="pnc-market-moves")
    suggested = [
        Choice(
            f"Post {story.money(price, 12)}",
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
