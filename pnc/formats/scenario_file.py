"""The scenario file: readable, versioned JSON. docs/storage.md describes it."""

import json
from dataclasses import asdict
from fractions import Fraction
from typing import Annotated, Any

from msgspec import Meta, Struct, field, structs

from pnc.formats.json_text import check_nesting, has_format, load_json
from pnc.formats.schema import Amount, Text, checked
from pnc.formats.text import to_utf8
from pnc.layout import FARTHEST, Positions
from pnc.model.amounts import format_amount, to_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import CAPTION_CHARACTERS, STORY_CHARACTERS, check_size, limits
from pnc.model.market import Array, Market
from pnc.scenario import OWN, PROOF_NAMES, SELLER, Scenario
from pnc.story import NO_STORY, story_from
from pnc.strategies import STRATEGIES

FORMAT = "pnc-scenario"
VERSION = 1

Document = dict[str, Any]
_Word = Annotated[Text, Meta(max_length=STORY_CHARACTERS)]


class _Consumer(Struct):
    name: Text
    value: Amount = 0
    size: Amount = 1
    x: Annotated[int, Meta(ge=-FARTHEST, le=FARTHEST)] | None = None
    y: Annotated[int, Meta(ge=-FARTHEST, le=FARTHEST)] | None = None


class _Link(Struct, rename={"first_end": "from", "second_end": "to"}):
    first_end: str
    second_end: str
    weight: Amount = 1
    neighbour_count: Amount = field(default=1, name="neighbours")


class _Story(Struct):
    product: _Word = ""
    buyer: _Word = ""
    buyers: _Word = ""
    friend: _Word = ""
    friends: _Word = ""
    currency: _Word = ""
    currency_singular: _Word = ""


class _Scenario(Struct):
    consumers: list[_Consumer]
    links: list[_Link]
    title: Text = ""
    strategy: Text = "greedy"
    second_strategy: Text | None = field(default=None, name="versus")
    prices: list[Amount] = []
    found_prices: list[Amount] = field(default=[], name="found")
    step: Annotated[int, Meta(ge=0)] = 0
    survey_setting: bool = field(default=False, name="survey")
    story: _Story = field(default_factory=_Story)
    proof: Text | None = None
    question: Annotated[Text, Meta(max_length=CAPTION_CHARACTERS)] = ""


class OversizedError(PncError):
    """JSON that was refused for its size, without being parsed."""


def is_scenario(data: bytes) -> bool:
    return has_format(data, FORMAT)


def write_scenario(scenario: Scenario) -> bytes:
    """One line for each consumer and link, so that the file can be read and compared."""
    dump = json.JSONEncoder(ensure_ascii=False).encode

    def entry(key: str, item: Any) -> str:
        if key in ("consumers", "links") and item:
            return f'  "{key}": [\n    ' + ",\n    ".join(map(dump, item)) + "\n  ]"
        return f'  "{key}": {dump(item)}'

    lines = (entry(key, item) for key, item in to_document(scenario).items())
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode(errors="backslashreplace")


def read_scenario(data: bytes, encoding: str | None = None) -> Scenario:
    return from_document(parse_json(to_utf8(data, encoding)[0], "The scenario file"))


def parse_json(data: bytes, what: str) -> Any:
    """The JSON of a scenario, a link or a talk, if it is within the limits."""
    most = limits().consumers + limits().links + 100
    # Parsed JSON takes many times the room of its text, so count before parsing.
    if data.count(b"{") + data.count(b"[") > most or data.count(b",") > 6 * most:
        check_nesting(data, what)
        raise OversizedError(f"{what} holds more consumers and links than the limits here allow.")
    try:
        return load_json(data, what)
    except (json.JSONDecodeError, UnicodeError) as error:
        where = f" at line {error.lineno:,}" if isinstance(error, json.JSONDecodeError) else ""
        raise PncError(f"{what} is damaged or was cut short{where}.") from None


def to_document(scenario: Scenario) -> Document:
    return {"format": FORMAT, **with_rows(to_columns(scenario))}


def to_columns(scenario: Scenario) -> Document:
    """The document as a link holds it: consumers and links in columns, and ends as places."""
    market = scenario.market

    def written(units: Array, scale: int = market.scale) -> list[str]:
        listed = units.tolist()
        texts = {each: format_amount(Fraction(each, scale)) for each in set(listed)}
        return [texts[each] for each in listed]

    consumers: Document = {"name": market.names, "value": written(market.intrinsic)}
    first, second = market.ends.T.tolist()
    links = {"from": first, "to": second, "weight": written(market.weights)}
    if scenario.positions:
        consumers["x"], consumers["y"] = zip(*scenario.positions, strict=True)
    if market.is_grouped:
        consumers["size"], links["neighbours"] = written(market.sizes, 1), written(market.reach, 1)
    words = {key: word for key, word in asdict(scenario.story).items() if word}
    optional = {
        "survey": scenario.is_survey,
        "story": scenario.story != NO_STORY and words,
        "proof": scenario.proof,
        "question": scenario.question,
    }
    return {
        "version": VERSION,
        "title": scenario.title,
        "strategy": scenario.strategy,
        "versus": scenario.versus,
        "prices": [format_amount(price) for price in scenario.prices],
        "found": [format_amount(price) for price in scenario.found],
        "step": scenario.step,
        **{key: item for key, item in optional.items() if item},
        "consumers": consumers if market.names else {},
        "links": links if first else {},
    }


def with_rows(document: Document) -> Document:
    """A document in columns, turned into the file's form."""
    consumers, links = document["consumers"], dict(document["links"].items())
    names = dict(enumerate(consumers.get("name", [])))
    for end in ("from", "to") if links else ():
        links[end] = [names[place] for place in links[end]]

    def rows(columns: Document) -> list[Document]:
        return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]

    return {**document, "consumers": rows(consumers), "links": rows(links)}


def from_document(document: Any) -> Scenario:
    saved = checked(document, _Scenario, "scenario", VERSION)
    check_size(len(saved.consumers), len(saved.links))
    if max(len(saved.prices), len(saved.found_prices)) > limits().consumers:
        raise PncError(f"The scenario lists more than {limits().consumers:,} prices.")
    for name in (saved.strategy, saved.second_strategy):
        if name not in (*STRATEGIES, OWN, SELLER, None):
            raise PncError(f"The scenario plays {quoted(name)}, a strategy that this PNC lacks.")
    if saved.proof not in (*PROOF_NAMES, None):
        raise PncError(f"The scenario shows {quoted(saved.proof)}, a proof that this PNC lacks.")
    return Scenario(
        market=_market(saved.consumers, saved.links),
        title=saved.title,
        positions=_positions(saved.consumers),
        strategy=saved.strategy,
        versus=saved.second_strategy,
        prices=tuple(map(Fraction, _amounts(saved.prices, "Price"))),
        found=tuple(map(Fraction, _amounts(saved.found_prices, "Found price"))),
        step=saved.step,
        is_survey=saved.survey_setting,
        story=story_from(**structs.asdict(saved.story)),
        proof=saved.proof,
        question=saved.question,
    )


def _amounts(items: list[Amount], what: str) -> list[Any]:
    """Exact amounts. Whole ones are integers, which is what Market.build wants of a count."""
    texts, known = list(map(str, items)), {}
    for place, text in enumerate(texts, 1):
        if text not in known:
            amount = to_amount(text, f"{what} {place}")
            known[text] = amount.numerator if amount.denominator == 1 else amount
    return [known[text] for text in texts]


def _market(consumers: list[_Consumer], links: list[_Link]) -> Market:
    index = {each.name: place for place, each in enumerate(consumers)}
    try:
        ends = [index[name] for link in links for name in (link.first_end, link.second_end)]
    except KeyError as error:
        stranger = quoted(error.args[0])
        raise PncError(f"A link names {stranger}, who is not among the consumers.") from None
    return Market.build(
        [each.name for each in consumers],
        _amounts([each.value for each in consumers], "The value of consumer"),
        ends,
        _amounts([each.weight for each in links], "The weight of link"),
        _amounts([each.size for each in consumers], "The size of group"),
        _amounts([each.neighbour_count for each in links], "The neighbour count of link"),
    )


def _positions(consumers: list[_Consumer]) -> Positions | None:
    if all(each.x is None and each.y is None for each in consumers):
        return None
    positions = []
    for each in consumers:
        if each.x is None or each.y is None:
            raise PncError(f"{quoted(each.name)} lacks an x or a y. Place everyone or nobody.")
        positions.append((each.x, each.y))
    return tuple(positions)
