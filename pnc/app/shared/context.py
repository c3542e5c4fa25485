"""A page, and the context that it and its actions are given for one request."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

import msgspec
from markupsafe import Markup

from pnc.app.shared.html import el
from pnc.app.shared.messages import PageName, Part, Reply, Request, Work
from pnc.app.shared.network import OpenNetwork
from pnc.app.shared.results import Results
from pnc.app.shared.storage import Storage
from pnc.scenario import Scenario
from pnc.server.services import Services

S = TypeVar("S", bound=msgspec.Struct)


class Context:
    """One request, and the reply that is being made to it. Nothing of it outlasts the reply."""

    def __init__(self, request: Request, page: "Page", services: Services) -> None:
        self.request, self.page, self.services = request, page, services
        self.work = msgspec.structs.replace(request.work or Work())
        self.params = dict(request.params)
        self.reply = Reply(self.work, self.params, state=dict(request.state))
        self.results = Results(services)
        self.storage = Storage(request, self.reply)
        self.network = OpenNetwork(request, self.reply, self.storage, self.results)

    @property
    def scenario(self) -> Scenario:
        return self.network.scenario

    def state(self, kind: type[S]) -> S:
        """The page's own state, which the tab holds. Changes to it go back with the reply."""
        held = self.reply.state.get(kind.__name__)
        if not isinstance(held, kind):
            given, held = held, kind()
            with suppress(msgspec.ValidationError):  # none yet, or from another release
                held = msgspec.convert(given, kind, str_keys=True)
            self.reply.state[kind.__name__] = held
        return held

    def set_params(self, **params: str | None) -> None:
        """Change the page's part of the address. None removes a parameter."""
        for name, text in params.items():
            if text is None:
                self.params.pop(name, None)
            else:
                self.params[name] = text

    def place(self, part: Part) -> Markup:
        """The slot in which the browser will draw the part."""
        self.reply.view.parts.append(part)
        return el("div", data_pnc_part=part.key)


@dataclass(frozen=True)
class Page:
    draw: Callable[[Context], Markup]
    # What Share gives, where that is not the open network or a link that carries it.
    in_view: Callable[[Context], Scenario | None] = lambda context: None
    own_link: Callable[[Context], tuple[dict[str, str], str] | None] = lambda context: None
    # Stores a question for students with the scene in view, if the visitor owns that scene.
    keep_question: Callable[[Context, str], None] | None = None
    under: PageName | None = None  # the page that leads to it, if the navigation does not
