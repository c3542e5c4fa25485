import base64
import zlib
from urllib.parse import parse_qs, urlsplit

import pytest
from hypothesis import given

from pnc import PncError
from pnc.formats.link import decode, encode, share_link
from pnc.networks import EXAMPLES, example, generate
from tests.scenarios import scenarios

CODE = encode(example("clique-and-triangle").placed())


def sealed(text):
    """A link with a true checksum, made as docs/storage.md says."""
    packed = zlib.compress(text, wbits=-15)
    data = zlib.crc32(packed).to_bytes(4, "big") + packed
    return "1." + base64.urlsafe_b64encode(data).decode().rstrip("=")


@given(scenarios())
def test_a_link_opens_as_its_scenario(scenario):
    link = share_link(scenario, "https://example.org/pnc")
    assert link.startswith("https://example.org/pnc/?s=1.")
    assert decode(parse_qs(urlsplit(link).query)["s"][0]) == scenario


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_fits_a_link(name):
    assert len(share_link(example(name).placed(), "https://example.org")) < 8000


def test_no_cut_or_changed_character_opens_as_anything():
    for place, letter in enumerate(CODE):
        other = "B" if letter == "A" else "A"
        before, after = CODE[:place], CODE[place + 1 :]
        for spoilt in (before, before + after, before + other + after):
            with pytest.raises(PncError, match="damaged or was cut short"):
                decode(spoilt)


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("2" + CODE[1:], "newer version"),
        (sealed(b" " * 5_000_000), "unpacks to more than 2 MB"),
        (sealed(b"[" * 100_000), "nested too deeply"),
        (sealed(b"[]"), "damaged"),
        (sealed(b'{"version":1,"consumers":{"name":["a"]},"links":{"from":[4]}}'), "damaged"),
    ],
    ids=["newer", "huge", "deep", "no object", "stranger"],
)
def test_a_link_that_cannot_open_says_why(code, said):
    with pytest.raises(PncError, match=said):
        decode(code)


def test_a_large_network_is_sent_to_the_scenario_file():
    with pytest.raises(PncError, match="scenario file"):
        share_link(generate("barabasi-albert", {"n": 3000}), "https://example.org")


@pytest.mark.parametrize("base", ["example.org", "javascript:alert(1)", "http://[", ""])
def test_the_base_must_be_a_web_address(base):
    with pytest.raises(PncError, match="http"):
        share_link(example("spider"), base)
