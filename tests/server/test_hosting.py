from dataclasses import replace
from types import SimpleNamespace

import pytest

from pnc import PncError
from pnc.server.hosting import Hosting, browser_address, own_address
from tests.app.browser import Tab, new_server

IN_A_ROOM = Hosting("", True, lambda: "192.168.1.20")


def shared(hosting, seen):
    tab = Tab(server=replace(new_server(), hosting=hosting), base=seen)
    return SimpleNamespace(**tab.do({"do": "share"}).view.answer)


@pytest.mark.parametrize("host", ["127.0.0.1:8501", "localhost", "[::1]:80", "0.0.0.0:8501"])
@pytest.mark.parametrize("hosting", [Hosting(), Hosting("", True, lambda: None)])
def test_a_link_to_this_computer_says_so_and_has_no_qr_code(host, hosting):
    offer = shared(hosting, f"http://{host}")
    assert (offer.local, offer.qr, offer.embed) == (True, "", "")
    assert "only on this computer" in offer.says


@pytest.mark.parametrize(
    ("hosting", "seen", "base"),
    [
        (IN_A_ROOM, "http://localhost:8501/pnc", "http://192.168.1.20:8501/pnc"),
        (IN_A_ROOM, "https://example.org", "https://example.org"),
        (
            replace(IN_A_ROOM, public_url="https://example.org/a"),
            "http://[::1]",
            "https://example.org/a",
        ),
    ],
)
def test_links_use_an_address_that_others_can_open(hosting, seen, base):
    offer = shared(hosting, seen)
    assert offer.link.startswith(f"{base}/?s=")
    assert offer.qr
    assert not offer.local


def test_the_settings_are_read_and_checked(monkeypatch):
    wide = [Hosting.listening_on(each).listens_widely for each in (None, "0.0.0.0", "127.0.0.1")]
    assert wide == [True, True, False]
    monkeypatch.setenv("PNC_PUBLIC_URL", "https://example.org/pnc/")
    assert Hosting.listening_on(None).public_url == "https://example.org/pnc"
    monkeypatch.setenv("PNC_PUBLIC_URL", "example.org")
    with pytest.raises(PncError, match="PNC_PUBLIC_URL"):
        Hosting.listening_on(None)


def test_a_real_adapter_comes_before_a_virtual_one(monkeypatch):
    listed = {"lo": "127.0.0.1", "docker0": "172.17.0.1", "eth0": "169.254.3.4", "en0": "10.0.0.7"}
    adapters = [
        SimpleNamespace(
            nice_name=name, ips=[SimpleNamespace(ip=each) for each in (("::1", 0, 0), ip)]
        )
        for name, ip in listed.items()
    ]
    monkeypatch.setattr("ifaddr.get_adapters", lambda: adapters)
    assert own_address() == "10.0.0.7"


def test_the_browser_is_opened_at_one_address_however_the_server_listens():
    opened = {
        browser_address(each, 8501) for each in (None, "0.0.0.0", "::", "localhost", "127.0.0.1")
    }
    assert opened == {"http://127.0.0.1:8501"}
    assert browser_address("::1", 80) == "http://[::1]:80"
