"""What the server says as it starts, and that it contacts nobody."""

import http.client
import json
import os
import re
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest

from tests.browser.driving import ROOT, free_port, wait_for_health

pytestmark = pytest.mark.slow


@contextmanager
def started(words, home):
    port = free_port()
    command = [sys.executable, "-u", "-m", "tests.server.confined", *words, "--port", str(port)]
    environment = os.environ | {"HOME": str(home)}
    with subprocess.Popen(
        command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            wait_for_health(f"http://127.0.0.1:{port}")
            yield server, port
        finally:
            server.kill()


def socket_status(port, origin):
    headers = {
        "Origin": origin,
        "Connection": "Upgrade",
        "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13",
        "Sec-WebSocket-Key": "A" * 22 + "==",
    }
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request("GET", "/_stcore/stream", headers=headers)
        return connection.getresponse().status


def test_the_dockerfiles_command_contacts_nobody_even_for_another_sites_page(tmp_path):
    command = json.loads(re.search("^CMD (.*)", (ROOT / "Dockerfile").read_text(), re.M)[1])
    assert {"0.0.0.0", "--no-browser"} < set(command)
    with started(command[command.index("app") :], tmp_path) as (server, port):
        assert socket_status(port, "https://elsewhere.example") == 403
        assert socket_status(port, f"http://127.0.0.1:{port}") == 101
        server.kill()
        said = server.stdout.read()
    assert "CONTACT" not in said
    assert said.startswith(f"PNC is running at http://127.0.0.1:{port}/\n")


def test_an_ipv6_address_is_printed_and_opened_in_brackets_and_nothing_is_advertised(tmp_path):
    with started(["app", "--address", "::1"], tmp_path) as (server, port):
        said = ""
        while "OPENED" not in said:
            said += next(server.stdout)
    assert re.findall(r"http\S+", said) == [f"http://[::1]:{port}/"] * 2
    assert "streamlit" not in said.lower()
