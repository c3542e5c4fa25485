"""What the load benchmark's visitors do."""

import asyncio
import json
import random
import re
import time
import urllib.request
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field, replace

from benchmarks.client import Client, visiting
from pnc.app.serving import scripts
from pnc.formats.link import encode
from pnc.model.limits import PROFILES
from pnc.networks import EXAMPLES, example, generate, with_amounts
from pnc.scenario import Scenario

ARRIVING_SECONDS = 20
THINKING_SECONDS = (2, 8)


@dataclass
class Hall:
    port: int
    end: float = 0
    waits: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    memory: list[float] = field(default_factory=list)  # MB, of the server and its children
    files: list[str] = field(default_factory=list)  # that a browser fetches for its first page

    @property
    def is_open(self) -> bool:
        return time.monotonic() < self.end

    @asynccontextmanager
    async def visit(self, **params: str) -> AsyncIterator[Client]:
        async with visiting(self.port, **params) as client:
            yield client
            self.errors += client.errors

    def fetch(self, path: str) -> bytes:
        address = f"http://127.0.0.1:{self.port}/{path}"
        request = urllib.request.Request(address, headers={"Accept-Encoding": "gzip"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as reply:
            content: bytes = reply.read()
            return content


async def warm_up(hall: Hall) -> None:
    """The lecturer has the app open before the class comes."""
    async with hall.visit() as client:
        await client.go_to("play")
        bundles = re.findall(r'"\./(static/[^"]+)"', hall.fetch("").decode())
        hall.files = ["", *bundles, scripts()["app"][0]]
        for path in hall.files:
            hall.fetch(path)
        for page in ("build", "compare", "lessons"):
            await client.go_to(page)


async def arrive(hall: Hall, after: float) -> None:
    await asyncio.sleep(after)
    started = time.perf_counter()
    await asyncio.to_thread(lambda: [len(hall.fetch(path)) for path in hall.files])
    async with hall.visit() as client:
        await client.go_to("play")
        hall.waits.append(time.perf_counter() - started)
        await asyncio.sleep(hall.end - time.monotonic())


async def explore(hall: Hall, dice: random.Random) -> None:
    await asyncio.sleep(dice.uniform(0, ARRIVING_SECONDS))
    async with hall.visit() as client:
        async for wait in _wander(client, dice):
            hall.waits += [] if wait is None else [wait]
            await asyncio.sleep(dice.uniform(*THINKING_SECONDS))
            if not hall.is_open:
                break


async def _wander(client: Client, dice: random.Random) -> AsyncIterator[float | None]:
    """Yields how long each interaction took, or None if the browser answered it alone."""
    yield await client.go_to("play")
    while True:
        name = dice.choice(list(EXAMPLES))
        yield await client.send(do="open example", name=name)
        for strategy in dice.sample(["greedy", "optimal", "single"], dice.randint(1, 3)):
            yield await client.send(do="strategy", name=strategy)
            client.reply["work"]["step"] = dice.randint(1, 3)
            yield None
        yield await client.send(do="strategy", name="seller")
        game, prices = example(name).market.fingerprint, []
        for _ in range(dice.randint(1, 3)):
            prices.append(str(dice.randint(1, 9)))
            yield await client.send(do="sell", sale={"game": game, "prices": prices})
        yield await client.go_to("build")
        for _ in range(dice.randint(1, 5)):
            yield await _link(client, dice, list("ABCDEFGH"))
        for page in ("compare", "lessons"):
            yield await client.go_to(page)
        yield await client.send(do="go to", part="model", number=dice.randint(1, 4))
        yield await client.go_to("play")


async def _link(client: Client, dice: random.Random, names: list[str]) -> float:
    a, b = dice.sample(names, 2)
    link = {"do": "link", "a": a, "b": b, "weight": str(dice.randint(1, 99))}
    return await client.send(do="edit", edit=link)


async def edit(hall: Hall, seed: int) -> None:
    dice, scenario = random.Random(seed), generate("barabasi-albert", {"n": 200, "beta": 2}, seed)
    await asyncio.sleep(dice.uniform(0, ARRIVING_SECONDS))
    async with hall.visit(s=encode(scenario)) as client:
        await client.go_to("play")
        await client.go_to("build")
        while hall.is_open:
            next_edit = time.monotonic() + dice.uniform(*THINKING_SECONDS)
            if pause := client.reply["poll"]:
                await asyncio.sleep(pause)
                await client.send(is_poll=True)
            await asyncio.sleep(next_edit - time.monotonic())
            hall.waits.append(await _link(client, dice, list(scenario.market.names)))


async def search(hall: Hall, seed: int) -> None:
    """Keeps a search running that uses its whole budget."""
    market = generate("erdos-renyi", {"n": 900, "p": 0.012}, seed).market
    hard = Scenario(with_amounts(market, None, ("1", "60"), seed))
    async with hall.visit(s=encode(hard)) as client:
        await client.go_to("play")
        await client.go_to("compare")
        while hall.is_open:
            await asyncio.sleep(0.5)
            await (client.send(is_poll=True) if client.reply["poll"] else client.send(do="search"))


async def load_the_largest(hall: Hall) -> None:
    most = PROFILES["hosted"]
    settings = {"n": most.consumers, "beta": most.links // most.consumers}
    largest = await asyncio.to_thread(generate, "barabasi-albert", settings)
    async with hall.visit() as client:
        await client.go_to("play")
        while hall.is_open:
            market = with_amounts(largest.market, None, (1, 9), len(hall.waits))
            code = await asyncio.to_thread(encode, replace(largest, market=market))
            key, record = (
                f"{len(hall.waits)}.0",
                {"version": 1, "title": None, "about": "", "time": 0},
            )
            client.storage[f"pnc-network:{key}"] = json.dumps(record | {"code": code})
            hall.waits.append(await client.send(do="open kept", key=key))
            for page in ("build", "play"):
                await client.go_to(page)
