"""A visitor without a browser. It sends Streamlit and PNC's routes what a page would."""

import asyncio
import gzip
import secrets
import time
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager, closing
from http.client import HTTPConnection
from typing import Any

from msgspec import json
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from pnc.server.channel import LONG

MOST_TEXTS = 48  # as in assets/app/connection.js
Files = Mapping[str, list[str]]  # the paths that a browser fetches for each page


@asynccontextmanager
async def visiting(port: int, files: Files, **params: str) -> AsyncIterator["Client"]:
    address = f"ws://127.0.0.1:{port}/_stcore/stream"
    with closing(HTTPConnection("127.0.0.1", port)) as http:
        async with connect(
            address, max_size=None, proxy=None, open_timeout=120, ping_interval=None
        ) as socket:
            yield Client(socket, http, files, params)


class Client:
    def __init__(
        self, socket: ClientConnection, http: HTTPConnection, files: Files, params: dict[str, str]
    ) -> None:
        self.socket, self.http, self.unfetched = socket, http, dict(files)
        self.tab, self.page, self.params = secrets.token_hex(4), "play", params
        self.reply: dict[str, Any] = {}
        self.storage: dict[str, str] = {}
        self.reads: dict[str, list[str]] = {}  # by page
        self.texts: dict[str, str] = {}  # by their hashes
        self.cached: set[str] = set()  # Streamlit's large messages, which it sends only once
        self.lacking: dict[str, list[int]] = {}
        self.errors: list[str] = []
        self.received = 0  # bytes, over HTTP

    async def go_to(self, page: str) -> float:
        """Fetch the page's files, have Streamlit run it and get its view. Returns the seconds."""
        started, request = time.perf_counter(), BackMsg()
        if paths := self.unfetched.pop(page, None):
            await asyncio.to_thread(lambda: [len(self._exchange("GET", path)) for path in paths])
        if page != self.page:
            self.page, self.params, self.reply["state"] = page, {}, {}
        request.rerun_script.page_name = "" if page == "play" else page
        request.rerun_script.cached_message_hashes.extend(self.cached)
        await self.socket.send(request.SerializeToString())
        message = ForwardMsg()
        while not message.HasField("script_finished"):
            message = ForwardMsg.FromString(await self.socket.recv(decode=False))
            if message.metadata.cacheable:
                self.cached.add(message.hash)
        await self.send()
        return time.perf_counter() - started

    async def think(self, seconds: float) -> None:
        """Do nothing but poll, for as long as the replies ask for that."""
        end = time.monotonic() + seconds
        while (pause := self.reply["poll"]) and time.monotonic() + pause < end:
            await asyncio.sleep(pause)
            await self.send(is_poll=True)
        await asyncio.sleep(end - time.monotonic())

    async def send(self, is_poll: bool = False, **action: object) -> float:
        """Returns the seconds until the reply had come."""
        started, reads = time.perf_counter(), self.reads.setdefault(self.page, [])
        while True:
            fresh: list[str] = []
            request = self._shortened(self._request(action or None, is_poll), fresh)
            body = json.encode({"request": request, "have": list(self.texts)})
            answer = await asyncio.to_thread(self._post, body)
            if "error" in answer:
                self.errors.append(answer["error"])
                break
            if "resend" in answer:
                self.texts.clear()
            elif "busy" in answer:
                await asyncio.sleep(0.4)
            else:
                self.texts |= dict(zip(answer["hashes"], fresh, strict=True))
                if "needs" not in (reply := self._expanded(answer["reply"])):
                    self._take(reply)
                    break
                reads.append(reply["needs"])
        return time.perf_counter() - started

    def _request(self, action: object, is_poll: bool) -> dict[str, Any]:
        work, reads = self.reply.get("work"), self.reads[self.page]
        key = work["network"]["key"] if work else self.params.get("saved")
        names = [*reads, f"pnc-network:{key}"]
        return {
            "page": self.page,
            "action": action,
            "work": work,
            "params": self.params,
            "state": self.reply.get("state", {}),
            "records": {name: self.storage.get(name) for name in names if name[-1] != ":"},
            "lists": {prefix: self._listed(prefix) for prefix in names if prefix[-1] == ":"},
            "lacking": self.lacking,
            "base": "https://pnc.example",
            "tab": self.tab,
            "is_poll": is_poll,
        }

    def _listed(self, prefix: str) -> dict[str, str]:
        return {
            name: json.encode(json.decode(text) | {"code": ""}).decode()
            for name, text in self.storage.items()
            if text and name.startswith(prefix)
        }

    def _take(self, reply: dict[str, Any]) -> None:
        self.reply, self.params, self.reads[self.page] = reply, reply["params"], reply["reads"]
        self.storage |= reply["writes"]
        self.texts = dict(list(self.texts.items())[-MOST_TEXTS:])
        self.errors += filter(None, (reply["refusal"], reply["notice"]))

    def _post(self, body: bytes) -> Any:
        return json.decode(gzip.decompress(self._exchange("POST", "/pnc-request", body)))

    def _exchange(self, method: str, path: str, body: bytes | None = None) -> bytes:
        def attempt() -> bytes:
            self.http.request(method, path, body, {"Accept-Encoding": "gzip"})
            response = self.http.getresponse()
            if response.status != 200:
                self.errors.append(f"{path}: {response.status}")
            return response.read()

        try:
            content = attempt()
        except ConnectionError:  # the server closes an idle connection, and a browser opens another
            self.http.close()
            content = attempt()
        self.received += len(content)
        return content

    def _shortened(self, item: Any, fresh: list[str]) -> Any:
        if isinstance(item, dict):
            return {name: self._shortened(each, fresh) for name, each in item.items()}
        if not isinstance(item, str) or len(item) <= LONG:
            return item
        if digest := next((name for name, text in self.texts.items() if text == item), None):
            return {"$hash": digest}
        fresh.append(item)
        return {"$text": item}

    def _expanded(self, item: Any) -> Any:
        if isinstance(item, list):
            return list(map(self._expanded, item))
        if not isinstance(item, dict):
            return item
        if digest := item.get("$hash"):
            self.texts[digest] = self.texts.pop(digest, "") or item["$text"]
            return self.texts[digest]
        return {name: self._expanded(each) for name, each in item.items()}
