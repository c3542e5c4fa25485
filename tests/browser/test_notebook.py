"""The example notebook runs, and the stages in its HTML export work with the network cut."""

import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient
from nbconvert import HTMLExporter
from playwright.sync_api import expect

from tests.browser.driving import press, status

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
