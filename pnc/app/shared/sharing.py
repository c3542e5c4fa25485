"""The Share dialog: its link, QR code, embed snippet and files."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any
from urllib.parse import urlencode

import msgspec
import segno

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action, stem
from pnc.app.shared.examples import example_named, placed_example
from pnc.app.shared.html import el
from pnc.formats.link import share_link
from pnc.formats.scenario_file import write_scenario
from pnc.model.errors import PncError
from pnc.model.limits import LINK_CHARACTERS, SCANNABLE_CHARACTERS
from pnc.privacy import for_audience, survey_pseudonyms
from pnc.scenario import SELLER, Scenario
from pnc.server.hosting import is_local
from pnc.views.player import player_html

_LINKED_PAGES = ("compare", "explain")  # any other page's network opens on Play


class ShareView(msgspec.Struct):
    link: str  # empty if there can be none
    says: str
    qr: str = ""  # a data address
    embed: str = ""
    local: bool = False  # the link works only on the server's own computer
    is_survey: bool = False  # so real names can be chosen
    has_network: bool = False  # so there are files and a question


@action("share")
def share(context: Context, real_names: bool = False) -> None:
    try:
        base = context.services.hosting.base(context.request.base).rstrip("/")
        view = _own_link(context, base) or _network_link(context, base, real_names)
        if is_local(base):
            view = ShareView(view.link, "This link works only on this computer.", local=True)
    except PncError as error:
        view = ShareView("", str(error))
    with suppress(PncError):
        view.is_survey, view.has_network = in_view(context).is_survey, True
    context.reply.view.answer = view


def _own_link(context: Context, base: str) -> ShareView | None:
    if (own := context.page.own_link(context)) is None:
        return None
    link = f"{base}/{context.request.page}?{urlencode(own[0])}".removesuffix("?")
    return ShareView(link, own[1], qr_code(link))


def _network_link(context: Context, base: str, real_names: bool) -> ShareView:
    scenario, page = _shared(context, real_names), context.request.page
    scenario = replace(scenario, question="")  # it has a link of its own
    if "optimal" not in (scenario.strategy, scenario.versus) and page not in _LINKED_PAGES:
        scenario = replace(scenario, found=())  # it would only lengthen the link
    start, _, code = share_link(scenario, base).partition("?")
    params = _seller_params(context)
    if page in _LINKED_PAGES:
        start, params = start + page, _page_params(context, scenario)
    # The scenario goes last, so that a link that is cut short fails its checksum.
    link = f"{start}?{urlencode(params)}{'&' * bool(params)}{code}"
    if len(link) >= LINK_CHARACTERS:
        link = f"{start}?{code}"
    named = _as_example(context, scenario)
    qr = qr_code(f"{start}?{urlencode(named | params)}" if named else link)
    if page in _LINKED_PAGES:
        return ShareView(link, "This link opens this page, with the whole network.", qr)
    source = link.replace("?", "?embed=true&view=stage&", 1)
    frame = el("iframe", src=source, title="PNC", width="100%", height=640, allowfullscreen=True)
    says = "This link holds the whole scene: network, positions, prices and step."
    return ShareView(link, says, qr, str(frame))


def _as_example(context: Context, scenario: Scenario) -> dict[str, str] | None:
    """A short address for an untouched example, which makes a QR code that a room can scan."""
    if (name := example_named(scenario)) is None:
        return None
    start = placed_example(name)
    plays = {key: getattr(scenario, key) for key in ("strategy", "versus", "proof", "step")}
    changed: dict[str, Any] = {k: each for k, each in plays.items() if each != getattr(start, k)}
    if scenario.found and scenario.found == context.results.solve(scenario.market).prices:
        scenario = replace(scenario, found=start.found)  # the server has them already
    if replace(start, **changed) != scenario or None in changed.values():
        return None
    return {"example": name} | {k: str(each) for k, each in changed.items()}


def _page_params(context: Context, shared: Scenario) -> dict[str, str]:
    """Explain's `vary` names people by their places in the list, which pseudonyms shuffle."""
    own = context.scenario
    if "vary" not in context.params or shared.market == own.market:
        return context.params
    places = survey_pseudonyms([own]).places(own.market)
    moved = {str(old): str(new + 1) for old, new in enumerate(places, 1)}
    vary = "-".join(moved.get(each, "") for each in context.params["vary"].split("-"))
    return context.params | {"vary": vary}


def _seller_params(context: Context) -> dict[str, str]:
    """What a scenario cannot say of a game: that it is shown at step 0, or with its review."""
    if (
        context.page.in_view(context)
        or context.scenario.strategy != SELLER
        or context.scenario.proof
    ):
        return {}
    rewound = context.work.step == 0 and context.scenario.prices
    return ({"step": "0"} if rewound else {}) | ({"review": "1"} if context.work.revealed else {})


def in_view(context: Context) -> Scenario:
    """What is shared: a lesson's or a talk's scene, or else the open network."""
    return context.results.placed(context.page.in_view(context) or context.scenario)


def _shared(context: Context, real_names: bool) -> Scenario:
    scenario = in_view(context)
    if not scenario.is_survey:
        return scenario
    shared: Scenario = context.results.if_large(scenario.market)(for_audience, scenario, real_names)
    return shared


@lru_cache(256)  # a class shares the same few scenes, and a dense code is slow to make
def qr_code(link: str) -> str:
    if len(link) > SCANNABLE_CHARACTERS:
        return ""
    return segno.make(link, error="L").png_data_uri(scale=8, border=4)


@download_action("download scenario")
def download_scenario(
    context: Context,
    code: str = "",  # of a network that the browser could not keep, in place of the one in view
) -> tuple[str, bytes]:
    """For the visitor's own keeping, so a survey has its real names."""
    return _scenario_file(context, context.results.decode(code) if code else in_view(context))


@download_action("download shared scenario")
def download_shared_scenario(context: Context, real_names: bool = False) -> tuple[str, bytes]:
    return _scenario_file(context, _shared(context, real_names))


def _scenario_file(context: Context, scenario: Scenario) -> tuple[str, bytes]:
    content = context.results.if_large(scenario.market)(write_scenario, scenario)
    return f"{stem(scenario.title, 'scenario')}.json", content


@download_action("download player")
def download_player(context: Context, real_names: bool = False) -> tuple[str, bytes]:
    scenario, game = _shared(context, real_names), _seller_params(context)
    solutions = context.results.compare(scenario)
    write = partial(player_html, rewound="step" in game, revealed="review" in game)
    page = context.results.if_large(scenario.market)(write, scenario, solutions)
    return f"{stem(scenario.title, 'player')}.html", page
