"""The site and the other files that PNC writes, served by nginx as another user."""

import os
import subprocess
import tempfile
import urllib.request
from pathlib import Path
from urllib.parse import quote

import pytest

from pnc.cli import main
from pnc.deck import Deck, Scene
from pnc.networks import example
from pnc.views.site import site_zip
from tests.nginx import nginx, program

pytestmark = pytest.mark.slow


@pytest.fixture
def public(small_sites):
    """A folder that any user can enter, and the usual umask."""
    before = os.umask(0o022)
    with tempfile.TemporaryDirectory() as name:
        Path(name).chmod(0o755)
        yield Path(name)
    os.umask(before)


def served(folder):
    """The names of its files, once each has been fetched whole."""
    files = {
        path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()
    }
    # Where the test is not run by root, nginx is the same user and could read any mode.
    assert [name for name, path in files.items() if not path.stat().st_mode & 0o004] == []
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with nginx(f"root {folder};") as url:
        for name, path in files.items():
            with opener.open(f"{url}/{quote(name)}") as response:
                assert response.read() == path.read_bytes()
    return set(files)


def test_teachs_website_once_unzipped(public):
    talk = Deck("Zoë 王芳", (Scene("One", "", example("spider")),))
    Path("site.zip").write_bytes(site_zip([talk]))
    subprocess.run([program("unzip"), "-q", "site.zip", "-d", public / "site"], check=True)
    assert served(public / "site") > {"index.html", "course.html", "talks/zoë-王芳.html"}


def test_what_the_commands_write_and_write_again(public):
    Path("a.txt").write_text("A B\n")
    commands = ["site -o @/site a.txt", "table a.txt -o @/t.xlsx", "export a.txt -o @/a.html"]
    for command in commands * 2:
        assert main(command.replace("@", str(public)).split()) == 0
    assert served(public) > {"site/index.html", "t.xlsx", "a.html"}
