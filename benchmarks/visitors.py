"""What the load benchmark's visitors do."""

import asyncio
import base64
import json
import random
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field, replace
from itertools import takewhile

from benchmarks.client import Client, Files, visiting
from pnc.deck import Deck, Scene
from pnc.formats import WRITERS
from pnc.formats.link import encode
from pnc.formats.talk_file import write_talk
from pnc.model.limits import PROFILES, TALK_SCENES
from pnc.networks import EXAMPLES, example, generate, with_amounts
from pnc.scenario import Scenario

ARRIVING_SECONDS = 20
THINKING_SECONDS = (2, 8)
PAGES = ("play", "build", "compare", "explain", "lessons", "teach")  # in the order of a visit


@dataclass
class Hall:
    port: int
    files: Files
    end: float = 0
    waits: list[tuple[float, str]] = field(default_factory=list)  # seconds, and for what
    first_scenes: list[float] = field(default_factory=list)  # seconds after Present
    errors: list[str] = field(default_factory=list)
    # MB, of the server and its children. Only `resident` counts shared libraries several times.
    held: list[float] = field(default_factory=list)
    resident: list[float] = field(default_factory=list)
    received: int = 0  # bytes

    @property
    def is_open(self) -> bool:
        return time.monotonic() < self.end

    @asynccontextmanager
    async def visit(self, **params: str) -> AsyncIterator[Client]:
        async with visiting(self.port, self.files, **params) as client:
            yield client
            self.errors += client.errors
            self.received += client.received


async def arrive(hall: Hall, after: float) -> None:
    await asyncio.sleep(after)
    started = time.perf_counter()
    async with hall.visit() as client:
        await client.go_to("play")
        hall.waits.append((time.perf_counter() - started, "arriving"))
        await asyncio.sleep(hall.end - time.monotonic())


async def explore(hall: Hall, dice: random.Random) -> None:
    await asyncio.sleep(dice.uniform(0, ARRIVING_SECONDS))
    async with hall.visit() as client:
        async for wait in _wander(client, dice):
            hall.waits += [wait] if wait else []
            await client.think(dice.uniform(*THINKING_SECONDS))
            if not hall.is_open:
                break


async def _wander(client: Client, dice: random.Random) -> AsyncIterator[tuple[float, str] | None]:
    """Yields how long each interaction took, or None if the browser answered it alone."""

    async def do(action: str, **fields: object) -> tuple[float, str]:
        return await client.send(False, do=action, **fields), action

    async def go(page: str) -> tuple[float, str]:
        return await client.go_to(page), f"go to {page}"

    yield await client.go_to("play"), "arriving"
    while True:
        name = dice.choice(list(EXAMPLES))
        yield await do("open example", name=name)
        for strategy in dice.sample(["greedy", "optimal", "single"], dice.randint(1, 3)):
            yield await do("strategy", name=strategy)
            client.reply["work"]["step"] = dice.randint(1, 3)
            yield None
        yield await dice.choice(
            (
                lambda: do("download player"),
                lambda: do("download figure", kind="svg", pane=0, step=1),
                lambda: do("share"),
            )
        )()
        yield await do("strategy", name="seller")
        game, prices = example(name).market.fingerprint, []
        for _ in range(dice.randint(1, 3)):
            prices.append(str(dice.randint(1, 9)))
            yield await do("sell", sale={"game": game, "prices": prices})
        yield await go("build")
        for _ in range(dice.randint(1, 5)):
            yield await _link(client, dice, list("ABCDEFGH"))
        yield await go("compare")
        yield await do("download comparison")
        yield await go("explain")
        yield await do("topic", topic=dice.choice(("prices", "what-if")))
        await client.send(do="leave explain")
        yield await go("lessons")
        yield await do("go to", part="model", number=dice.randint(1, 4))
        yield await go("play")


async def _link(client: Client, dice: random.Random, names: list[str]) -> tuple[float, str]:
    a, b = dice.sample(names, 2)
    link = {"do": "link", "a": a, "b": b, "weight": str(dice.randint(1, 99))}
    return await client.send(do="edit", edit=link), "edit"


async def edit(hall: Hall, seed: int) -> None:
    dice, scenario = random.Random(seed), generate("barabasi-albert", {"n": 200, "beta": 2}, seed)
    await asyncio.sleep(dice.uniform(0, ARRIVING_SECONDS))
    async with hall.visit(s=encode(scenario)) as client:
        await client.go_to("play")
        await client.go_to("build")
        while hall.is_open:
            await client.think(dice.uniform(*THINKING_SECONDS))
            hall.waits.append(await _link(client, dice, list(scenario.market.names)))


def _hard(consumers: int, chance: float, seed: int) -> Scenario:
    market = generate("erdos-renyi", {"n": consumers, "p": chance}, seed).market
    return Scenario(with_amounts(market, None, ("1", "60"), seed))


async def search(hall: Hall, seed: int) -> None:
    """Keeps a search running that uses its whole budget."""
    async with hall.visit(s=encode(_hard(900, 0.012, seed))) as client:
        await client.go_to("play")
        await client.go_to("compare")
        while hall.is_open:
            await asyncio.sleep(0.5)
            await (client.send(is_poll=True) if client.reply["poll"] else client.send(do="search"))


def largest_file() -> bytes:
    """A CSV with nearly as many consumers and links as the limits allow."""
    most, csv = PROFILES["hosted"], next(each for each in WRITERS if ".csv" in each.file_name)
    settings = {"n": most.consumers, "beta": most.links // most.consumers}
    return csv.write(with_amounts(generate("barabasi-albert", settings).market, None, (1, 9), 0))


def longest_talk(seed: int) -> bytes:
    """As many scenes as the limits allow, each a network whose optimum is hard to prove."""
    grid = tuple((50 * (place % 15), 50 * (place // 15)) for place in range(150))
    networks = (_hard(len(grid), 0.04, seed * TALK_SCENES + each) for each in range(TALK_SCENES))
    scenes = tuple(Scene("", "", replace(each, positions=grid)) for each in networks)
    return write_talk(Deck("A talk", scenes))


async def upload(hall: Hall, rows: bytes) -> None:
    """Keeps uploading the network with another link, and then plays it and exports it."""
    async with hall.visit() as client:
        await client.go_to("play")
        while hall.is_open:
            await client.go_to("build")
            content = rows + f"9998,9999,{time.monotonic_ns() % 10**6}\r\n".encode()
            await client.send(do="give network", name="a.csv", value=_base64(content))
            await client.send(do="use upload")
            await client.go_to("play")
            await client.send(do="download player")


async def present(hall: Hall, talks: list[bytes]) -> None:
    """Opens each talk in turn, presents it and exports it."""
    async with hall.visit() as client:
        await client.go_to("teach")
        for content in takewhile(lambda _: hall.is_open, talks):
            await client.send(do="open talk file", value=_base64(content))
            hall.first_scenes.append(await client.send(do="present talk"))
            lacking = list(range(TALK_SCENES))
            while client.reply["poll"] and hall.is_open:
                [part] = client.reply["view"]["parts"]
                came = json.loads(part["packed"]["scenes"])
                lacking = [each for each in lacking if str(each) not in came]
                client.lacking = {part["content"]["version"]: lacking}
                await client.send(is_poll=True)
            await client.send(do="stop presenting")
            await client.send(do="download offline talk")


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()
