"""The example notebook runs, and the stages in its HTML export work with the network cut."""

import io
import os
import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient
from nbconvert import HTMLExporter, LatexExporter
from PIL import Image
from playwright.sync_api import expect

from tests.browser.driving import press, status
from tests.browser.scenes import button

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "docs" / "survey-to-worst-case.ipynb"


@pytest.fixture(scope="module")
def executed(tmp_path_factory):
    notebook = nbformat.read(EXAMPLE, as_version=4)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(ROOT))
        NotebookClient(notebook).execute(cwd=tmp_path_factory.mktemp("notebook"))
    return notebook


@pytest.fixture
def open_export(browser, executed, tmp_path):
    """The test fails on any script error, or request for anything but the file."""
    contexts, faults, path = [], [], tmp_path / "notebook.html"

    def open_page(**options):
        exporter = HTMLExporter(require_js_url="", mathjax_url="")
        path.write_text(exporter.from_notebook_node(executed)[0], encoding="utf-8")
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("request", lambda sent: sent.url.startswith("http") and faults.append(sent.url))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def test_the_example_is_stored_without_outputs():
    assert not any(cell.get("outputs") for cell in nbformat.read(EXAMPLE, as_version=4).cells)


def test_the_example_reads_the_survey_and_finds_a_bad_case(executed):
    outputs = [output for cell in executed.cells for output in cell.get("outputs", [])]
    assert outputs[0].name == "stderr"
    assert outputs[0].text.count("UserWarning") == 2
    assert outputs[1].data["text/plain"] == "<Market: 11 consumers, 15 links>"
    (printed,) = (output.text for output in outputs[1:] if output.output_type == "stream")
    earned, possible = map(int, re.search(r"earns (\d+) where (\d+)", printed).groups())
    assert earned < possible
    assert f"most_now: revenue {earned} " in outputs[-1].data["text/plain"]


def test_a_stage_steps_without_disturbing_the_others_or_the_notebooks_keys(open_export):
    page = open_export()
    first, second, third = (each.content_frame for each in page.locator("iframe").all())
    expect(page.get_by_alt_text("A network of").first).to_be_hidden()
    page.evaluate("keys = []; addEventListener('keydown', (event) => keys.push(event.key))")
    assert page.evaluate("[scrollY, document.activeElement.tagName]") == [0, "BODY"]

    second.get_by_role("heading").first.click()
    scrolled = page.evaluate("scrollY")
    press(page, "PageDown", 4)
    expect(status(second)).to_contain_text("Round 2 of")
    assert page.evaluate("[scrollY, keys]") == [scrolled, []]

    page.get_by_role("heading", name="The survey").click()
    press(page, "Home")
    assert page.evaluate("keys") == ["Home"]
    expect(status(second)).to_contain_text("Round 2 of")
    for other in (first, third):
        expect(status(other)).not_to_contain_text("Round")


def test_without_scripts_a_picture_stands_in(open_export):
    page = open_export(java_script_enabled=False)
    expect(page.get_by_alt_text("A network of 11").first).to_be_visible()
    expect(page.locator("iframe").first).to_be_hidden()


def test_the_seller_plays_in_the_frame(open_export):
    stage = open_export().locator("iframe").first.content_frame
    stage.get_by_role("combobox").first.select_option(label="Be the seller")
    stage.get_by_role("button", name=re.compile(r"^Price \d")).first.click()
    button(stage, "Post").click()
    expect(status(stage)).to_contain_text("Round 1")
    stage.get_by_label("Next price").fill("1/2")
    stage.get_by_label("Next price").press("Enter")
    expect(status(stage)).to_contain_text("Round 2")


def test_latex_gets_a_picture_of_each_stage_with_no_other_program(executed, monkeypatch):
    monkeypatch.setenv("PATH", "")
    code = [cell for cell in executed.cells if cell.cell_type == "code"]  # text would need pandoc
    source, made = LatexExporter().from_notebook_node(nbformat.v4.new_notebook(cells=code))
    assert len(made["outputs"]) == 3
    for name, content in made["outputs"].items():
        assert name in source
        assert Image.open(io.BytesIO(content)).format == "PNG"


SAVING = """
import pnc
network = pnc.to_pyvis(pnc.Market.from_links([("Zo\\u00eb", "\\u674e</script>")]))
network.heading = "\\u738b"
network.save_graph("saved.html")
network.show("shown.html")
"""


def test_a_pyvis_page_is_written_in_any_locale_and_works_offline(visit, tmp_path):
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    environment = os.environ | ascii_only | {"PYTHONPATH": str(ROOT)}
    subprocess.run([sys.executable, "-c", SAVING], cwd=tmp_path, env=environment, check=True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["saved.html", "shown.html"]
    for path in tmp_path.iterdir():
        page = visit(path.as_uri(), offline=True)
        expect(page.locator("#mynetwork canvas")).to_be_visible()
        expect(page.get_by_role("heading").first).to_have_text("王")
        assert page.evaluate("nodes.getIds()") == ["Zoë", "李</script>"]
