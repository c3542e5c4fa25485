import json

from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.editing import SetLink, apply
from pnc.networks import generate
from pnc.session.patches import patch
from pnc.views.graph import graph_data, pack
from tests.browser.driving import ROOT
from tests.effort import examples

SCRIPT = f"""
import {{ readFileSync }} from "node:fs";
import {{ patched }} from "{(ROOT / "assets" / "app" / "patches.js").as_uri()}";
console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map((each) => patched(...each))));
"""
TEXTS = st.lists(st.sampled_from(["},", "}", ",", "\\n", "\\", "n", "a", "{b},"])).map("".join)


@settings(max_examples=examples(8))
@given(st.lists(st.tuples(TEXTS, TEXTS), min_size=20))
def test_the_browser_rebuilds_any_text_from_its_patch(node, pairs):
    sent = json.dumps([(base, patch(base, text)) for base, text in pairs])
    assert json.loads(node("--input-type=module", "-e", SCRIPT, given=sent)) == [
        b for _, b in pairs
    ]


def test_an_edit_is_far_smaller_than_the_graph():
    before = generate("barabasi-albert", {"n": 200, "beta": 2}).placed()
    base, text = (pack(graph_data(each)) for each in (before, apply(before, SetLink("5", "new"))))
    assert len(json.dumps(patch(base, text))) < len(text) / 30
