import gzip
import io
import zipfile
from unittest.mock import Mock

import pytest

from pnc import PncError
from pnc.formats import text, unpack
from pnc.formats.graphs import node_link
from tests.formats.readings import read, refusal, workbook

BILLION = 1_000_000_000
DEEP = 100_000
ENTITY = '<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>'


def with_part(name, change):
    out = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(S=[["a", "b"]]))) as old,
        zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if name in part else old.read(part))
    return out.getvalue()


CASES = {
    "pajek nodes": (f"*Vertices {BILLION}\n*Edges\n1 2\n", "limit"),
    "mtx nodes": (f"%%MatrixMarket matrix coordinate real general\n{BILLION} {BILLION} 0", "limit"),
    "mtx entries": (f"%%MatrixMarket matrix coordinate real general\n9 9 {BILLION}", "limit"),
    "konect nodes": (f"% sym\n% 1 {BILLION} {BILLION}\n1 2\n", "limit"),
    "snap nodes": (f"# Nodes: {BILLION} Edges: 1\n1 2\n", "limit"),
    "count line": (f"{BILLION} 2\n1 2 1\n2 3 1\n", "limit"),
    "graphml entity": (f'{ENTITY}<graphml><graph><node id="&b;"/></graph></graphml>', "entities"),
    "gexf entity": (f"{ENTITY}<gexf/>", "entities"),
    "sheet entity": (with_part("sheet1", lambda xml: ENTITY.encode() + xml), "entities"),
    "xml depth": ("<graphml>" + "<a>" * DEEP, "nested"),
    "gml depth": ("graph [" + " a [" * DEEP, "nested"),
    "dot depth": ("graph " + "{" * DEEP, "nested"),
    "json depth": ("[" * DEEP, "nested"),
    "dot product": ("graph {{%s}--{%s}}" % ((" ".join(map(str, range(3000))),) * 2), "limit"),
    "gml text": (f'graph [ node [ id "{"a" * 5 * 2**20}" ] ]', "limit"),
    "dot text": (f'graph {{ "{"a" * 5 * 2**20}" }}', "limit"),
    "long line": ("a," * 2**20, "limit"),
    "wide row": ("a," * 30_000, "limit"),
    "long amount": ("a,b," + "9" * 5000, "digits"),
    "tiny amount": ("a,b,1e-999999999", "digits"),
    "big styles": (with_part("styles", lambda xml: xml + b" " * 9 * 2**20), "limit"),
    "cut gzip": (gzip.compress(b"a b\n" * 99)[:-4], "cut short"),
    "cut workbook": (workbook(S=[["a", "b"]])[:-30], "cut short"),
    "cut sheet": (with_part("sheet1", lambda xml: xml[:-20]), "cut short"),
    "cut utf-16": ("a b\n".encode("utf-16")[:-1], "cut short"),
}


@pytest.mark.parametrize("case", CASES)
def test_refused_at_once(case):
    content, word = CASES[case]
    assert word in refusal(content)


def test_sizes(monkeypatch):
    monkeypatch.setenv("PNC_UPLOAD_MB", "1")
    monkeypatch.setenv("PNC_UNPACKED_MB", "2")
    assert len(unpack(gzip.compress(b" " * 2**21))) == 2**21
    with pytest.raises(PncError, match="PNC_UPLOAD_MB"):
        unpack(b" " * (2**20 + 1))
    assert "PNC_UNPACKED_MB" in refusal(gzip.compress(b" " * (2**21 + 1)))
    assert "PNC_UNPACKED_MB" in refusal(with_part("sheet1", lambda xml: xml + b" " * 2**21))


def test_counts(monkeypatch):
    monkeypatch.setenv("PNC_CONSUMERS", "4")
    monkeypatch.setenv("PNC_LINKS", "2")
    assert read("a b\nb a\nc d\nd c\n").market.links == 2
    assert "PNC_LINKS" in refusal("a b\nb c\nc d\n")
    assert "PNC_LINKS" in refusal("a b\n" * 5)
    assert "PNC_CONSUMERS" in refusal("a b\nc d\ne a\n")
    assert "PNC_CONSUMERS" in refusal("a b\nc d\n", "id,value\na,1\ne,1\n")


def test_json_that_would_not_fit_in_memory(monkeypatch):
    monkeypatch.setattr(node_link, "MEMORY_MB", 1)
    assert "as CSV" in refusal('{"links":[' + "{}," * 10_000 + "{}]}")


def test_a_dot_subgraph_that_is_reopened_for_each_link_costs_only_that_link(monkeypatch):
    monkeypatch.setenv("PNC_UNPACKED_MB", "1")
    links = "".join(f"subgraph inner {{ a{each} -- b{each} }}" for each in range(500))
    assert read(f"graph {{ subgraph outer {{ {links} }} }}").market.links == 500


def test_dot_does_not_look_up_the_limits_for_each_link(monkeypatch):
    monkeypatch.setattr(text, "limits", looked_up := Mock(wraps=text.limits))
    links = "".join(f"a -- b{each};" for each in range(500))
    assert read(f"graph {{ edge [tooltip={'x' * 5000}] {links} }}").market.links == 500
    assert looked_up.call_count < 10
