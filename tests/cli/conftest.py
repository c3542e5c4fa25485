import pytest

from pnc.networks import EXAMPLES


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def small_sites(monkeypatch):
    """Sites with one example, since the others take seconds to build."""
    monkeypatch.setattr("pnc.views.site.EXAMPLES", {"spider": EXAMPLES["spider"]})
