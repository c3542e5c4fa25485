"""A market's lecturer and buyers, with no browser."""

import copy
import json
import secrets

from pnc.app import pages
from pnc.app.classroom.market.actions import PRICE_FIELD
from tests.app.classroom import LINKS, Projector, teach_with


class Seller(Projector):
    """A tab that has opened a market. On LINKS the values are B 3, C 2, and A, D and E 1."""

    def __init__(self, address=None):
        super().__init__(address or teach_with(LINKS))
        self.choose("Open a room", "Students are the buyers")
        self.code = self.held["params"].get("room")

    def post(self, price):
        self.held["fields"][PRICE_FIELD] = str(price)
        return self.press("Post")

    def close(self):
        self.press("Close the round")
        if "Close it anyway" in self.text:
            self.press("Close it anyway")
        self.poll()

    def click(self):
        """The clicker's Next."""
        self.poll()
        if button := self.html.select_one("[aria-keyshortcuts=PageDown]"):
            self.press(button.text)

    def chosen(self):
        """What the table says of each student, round by round."""
        rows = (row for row in self.results() if row["nickname"])
        return [(row["nickname"], row["chosen_by"], row["choice"]) for row in rows]


class Buyer:
    """A phone, which keeps its ticket as assets/classroom/market/answers.js does."""

    def __init__(self, seller, nickname):
        self.seller = seller
        self.ticket = {"version": 2, "code": seller.code, "token": secrets.token_hex(16)}
        self.ticket |= {"nickname": nickname, "heat": "", "prices": [], "submitted": False}
        self.ask()

    def ask(self, ticket=None):
        request = {"page": "join", "code": self.ticket["code"], "ticket": ticket or self.ticket}
        seat = pages.answer(self.seller.server, json.loads(json.dumps(request)))["view"]["seat"]
        if seat:
            self.seat = seat
            self.ticket |= {"version": 3, "heat": seat["place"], "receipt": seat["receipt"]}
            self.ticket |= {"answer": seat["answer"]} if seat["answer"] else {}
        return seat

    def choose(self, buys):
        """Without telling the room. Returns the ticket as it would be sent."""
        serial = self.ticket.get("answer", {"serial": 0})["serial"] + 1
        question = self.seat["question"]["key"]
        self.ticket["answer"] = {"question": question, "buys": buys, "serial": serial}
        return copy.deepcopy(self.ticket)

    def answer(self, buys):
        self.ask()
        self.choose(buys)
        return self.ask()


def asked(price, *names):
    seller = Seller()
    buyers = [Buyer(seller, name) for name in names]
    seller.post(price)
    for each in buyers:
        each.ask()
    return seller, *buyers
