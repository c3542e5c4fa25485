"""The routes and the channel, round a function that knows no page."""

import asyncio
import gzip
import json
import threading
import time
from dataclasses import replace

import msgspec
import pytest
from starlette.responses import Response

from pnc.app.classroom.actions import open_room
from pnc.app.pages import lane_of
from pnc.model.limits import limits
from pnc.server.admission import LARGE_BYTES, Admission
from pnc.server.cache import Cache
from pnc.server.channel import FAILED, LONG, Channel
from pnc.server.routes import Routes
from pnc.server.turns import AT_ONCE
from pnc.server.workers import Worker
from tests.app.browser import new_server

TEXT = "é" * (LONG + 1)
HOST = {"host": "pnc.example"}


def echoing(**changed_limits):
    return Channel(new_server(**changed_limits), dict)


def send(channel, body):
    return json.loads(gzip.decompress(channel.send(body).result()))


def ask(channel, request, have=()):
    return send(channel, json.dumps({"request": request, "have": have}).encode())


def test_a_long_text_travels_once_and_again_after_a_restart():
    channel = echoing()
    first = ask(channel, {"code": [{"$text": TEXT}]})
    known = {"$hash": first["hashes"][0]}
    assert first["reply"] == {"code": [known]}
    assert ask(channel, {"code": known})["reply"] == {"code": known | {"$text": TEXT}}
    assert ask(channel, {"code": known}, first["hashes"])["reply"] == {"code": known}
    assert ask(echoing(), {"code": known}) == {"resend": True}


def test_a_text_of_the_reply_can_come_back_by_its_hash_unless_it_is_of_the_view():
    channel = Channel(new_server(), lambda asked: {"work": TEXT, "view": TEXT * 2})
    reply = ask(channel, {})["reply"]
    assert "reply" in ask(channel, {"code": {"$hash": reply["work"]["$hash"]}})
    assert ask(channel, {"code": {"$hash": reply["view"]["$hash"]}}) == {"resend": True}


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"[]",
        b'{"request": 1}',
        b'{"request": {"a": "\xff"}}',
        b'{"request":' + b'{"a":' * 9999,
    ],
)
def test_a_request_that_cannot_be_read_is_refused(body):
    assert "could not read" in send(echoing(), body)["error"]


def test_a_request_of_very_many_items_is_refused_unparsed():
    assert "more than the server takes" in ask(echoing(), {"a": [[]] * 200_000})["error"]


def test_the_commas_of_a_long_text_are_not_items():
    assert "reply" in ask(echoing(), {"rows": {"$text": '"a",b,1\\' * 200_000}})


def test_a_fault_gives_a_message_and_no_detail():
    assert ask(Channel(new_server(), lambda asked: asked["secret"]), {}) == {"error": FAILED}


def test_work_is_limited_and_a_retry_joins_the_first_attempt():
    admission = Admission(replace(limits(), visitors=2), lane_of)
    free, calls = threading.Event(), []

    def answer(body):
        calls.append(body)
        free.wait(60)
        return body

    first, retry, second, third = (
        admission.submit(body, answer) for body in (b"a", b"a", b"b", b"c")
    )
    free.set()
    assert (first is retry, first.result(), second.result(), third) == (True, b"a", b"b", None)
    assert admission.submit(b"c", answer).result() == b"c"
    assert sorted(calls) == [b"a", b"b", b"c"]


def body_of(page, tab=0, **more):
    return json.dumps({"request": {"page": page, "tab": tab, **more}}).encode()


@pytest.fixture
def stuck():
    """An answer that does not come until the test is over."""
    over = threading.Event()
    yield lambda body: over.wait(60)
    over.set()


def test_a_contest_goes_on_in_a_full_server_and_its_lecturer_passes_its_phones(stuck):
    admission = Admission(replace(limits(), visitors=1), lane_of)
    projector = body_of("teach", params={"room": "ABCD"})
    assert admission.submit(body_of("play"), stuck)
    assert admission.submit(body_of("play", 1), bytes) is None
    assert admission.submit(body_of("join"), bytes).result(30) == body_of("join")
    assert all(admission.submit(body_of("join", tab), stuck) for tab in range(400))
    for body in (projector, body_of("teach", action=msgspec.to_builtins(open_room()))):
        assert admission.submit(body, bytes).result(30) == body


def test_a_click_passes_any_number_of_downloads(stuck):
    admission = Admission(limits(), lane_of)
    for tab in range(200):
        assert admission.submit(body_of("teach", tab, action={"do": "download course"}), stuck)
    assert admission.submit(body_of("play"), bytes).result(30) == body_of("play")


def wait_for(path):
    while not path.exists():
        time.sleep(0.01)


@pytest.mark.parametrize("is_shared", [False, True])
def test_a_click_passes_those_who_wait_for_a_worker_or_for_its_result(tmp_path, is_shared):
    admission, cache, worker = Admission(limits(), lane_of), Cache(1), Worker()

    def upload(body):
        return cache.get(None, is_shared or body, lambda: worker(wait_for, tmp_path / "free"))

    uploads = [admission.submit(body_of("build", tab), upload) for tab in range(30)]
    try:
        assert admission.submit(body_of("play"), bytes).result(30) == body_of("play")
        assert not any(each.done() for each in uploads)
    finally:
        (tmp_path / "free").touch()
    assert [each.result(60) for each in uploads] == [None] * 30
    worker.close()


def test_only_a_few_requests_of_a_lane_work_at_once():
    admission, working, seen = Admission(limits(), lane_of), set(), []
    full = threading.Barrier(AT_ONCE, timeout=30)

    def answer(body):
        working.add(body)
        full.wait()
        seen.append(len(working))
        working.remove(body)

    for each in [admission.submit(body_of("play", tab), answer) for tab in range(20 * AT_ONCE)]:
        each.result(60)
    assert max(seen) == AT_ONCE


def test_only_large_requests_wait_while_memory_is_short():
    admission = Admission(replace(limits(), memory_mb=640), lane_of, lambda: 700)
    assert admission.submit(b"x" * (LARGE_BYTES + 1), bytes) is None
    assert admission.submit(b"x", bytes).result() == b"x"


def call(routes, method, path, headers=HOST, chunks=(b'{"request": {}}',)):
    """The status, headers and body of the answer, and how many chunks were left unread."""
    sent, chunks = [], list(chunks)
    listed = [(name.encode(), text.encode()) for name, text in headers.items()]

    async def receive():
        return {"type": "http.request", "body": chunks.pop(0), "more_body": bool(chunks)}

    async def send(message):
        sent.append(message)

    asyncio.run(
        routes({"type": "http", "method": method, "path": path, "headers": listed}, receive, send)
    )
    return sent[0]["status"], dict(sent[0]["headers"]), sent[1]["body"], len(chunks)


@pytest.fixture
def routes(tmp_path):
    files = {"app.123.js": lambda: b"let a;" * 100}
    channel = echoing(upload_mb=1)
    return Routes(Response(status_code=418), "course/pnc", lambda: channel, files, tmp_path)


def test_the_routes_lie_below_the_base_path_and_leave_the_rest_to_streamlit(routes):
    paths = ("/course/pnc/pnc-request", "/pnc-request", "/course/pnc/build/pnc-request")
    assert [call(routes, "POST", each)[0] for each in paths] == [200, 418, 418]
    assert call(routes, "GET", "/course/pnc/app.124.js")[0] == 418
    _, headers, body, _ = call(routes, "GET", "/course/pnc/app.123.js", {"accept-encoding": "gzip"})
    assert gzip.decompress(body) == b"let a;" * 100
    assert b"immutable" in headers[b"cache-control"]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"origin": "http://pnc.example"}, 200),
        ({"origin": "https://front.example", "x-forwarded-host": "front.example"}, 200),
        ({"origin": "https://front.example", "sec-fetch-site": "same-origin"}, 200),
        ({"origin": "http://other.example"}, 403),
        ({"origin": "http://pnc.example:81"}, 403),
        ({"origin": "null"}, 403),
        ({"origin": "http://pnc.example", "sec-fetch-site": "same-site"}, 403),
    ],
)
def test_another_sites_page_cannot_send_requests(routes, headers, status):
    assert call(routes, "POST", "/course/pnc/pnc-request", HOST | headers)[0] == status


def test_a_body_past_the_limit_is_not_read_to_its_end(routes):
    status, _, _, unread = call(
        routes, "POST", "/course/pnc/pnc-request", chunks=[b" " * 2**20] * 20
    )
    assert (status, unread) == (413, 11)
