"""The other ways to serve PNC: behind nginx, from a wheel, and by `streamlit run`."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig

import pytest
from playwright.sync_api import expect

from pnc.formats.link import share_link
from pnc.model.limits import PROFILES
from pnc.networks import generate
from tests.browser.driving import (
    POST,
    ROOT,
    Server,
    downloading,
    drawn,
    give_file,
    go_to,
    open_panel,
    press,
    status,
    streamlit_run,
    upload,
)
from tests.browser.scenes import card, places, share
from tests.nginx import nginx


@pytest.fixture(scope="module")
def location(browser):
    """The nginx set-up in the docs, with PNC running behind it."""
    with Server(path="/pnc", STREAMLIT_SERVER_BASE_URL_PATH="pnc", PNC_PROFILE="hosted") as server:
        yield (ROOT / "docs" / "nginx.conf").read_text().replace("8501", str(server.port))


@pytest.fixture(scope="module")
def proxied(location):
    with nginx(location) as url:
        yield f"{url}/pnc"


def test_behind_https_every_address_stays_https(visit, location):
    with nginx(location, tls=True) as url:
        page = visit(f"{url}/pnc?example=karate", ignore_https_errors=True)
        assert len(drawn(page)) == 34
        assert share(page)[0].startswith(f"{url}/pnc/?")
        for route in ("/pnc", "/pnc/compare/", "/pnc/join/"):
            answer = page.request.get(url + route)
            assert (answer.status, answer.url.startswith(f"{url}/pnc/")) == (200, True)
        page.goto("about:blank")


@pytest.mark.parametrize("route", ["/", "/compare"])
def test_deep_links_behind_nginx(visit, proxied, route):
    page = visit(f"{proxied}{route}?example=karate")
    expect(page).to_have_title(f"{route[1:].capitalize() or 'Play'} · PNC")
    go_to(page, "Play")
    assert len(drawn(page)) == 34
    assert page.url.startswith(proxied)


def test_upload_share_and_download_behind_nginx(visit, proxied):
    page = visit(f"{proxied}/build")
    with page.expect_response(POST) as posted:
        upload(page, "path.csv", b"source,target\nx,y\ny,z\n")
    assert (posted.value.url, posted.value.status) == (f"{proxied}/pnc-request", 200)
    link = share(page)[0]
    assert link.startswith(f"{proxied}/?s=")
    with downloading(page) as files:
        page.get_by_role("dialog").get_by_role("button", name="Scenario file").click()
    assert b'"name": "z"' in files[0].read_bytes()
    opened = visit(link)
    assert places(opened) == places(page)
    press(opened, "End")
    expect(status(opened)).to_contain_text("Round 2 of 2")


def test_the_longest_links_pass_nginx(visit, proxied):
    links = (share_link(generate("path", {"n": n}), proxied) for n in range(1000, 2000, 20))
    link = next(link for link in links if len(link) > 7700)
    for address in (link, link.replace("/?", "?")):
        assert len(drawn(visit(address))) >= 1000


def test_a_wheel_runs_the_whole_app_from_any_folder(visit, tmp_path):
    def python(*words):
        subprocess.run([sys.executable, "-m", *words], check=True, capture_output=True)

    python("build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT)
    python("pip", "install", "--no-deps", "--target", tmp_path / "site", *tmp_path.glob("*.whl"))
    # -S leaves out the editable install of this clone; the dependencies are named instead.
    path = os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("purelib")])
    command = [sys.executable, "-S", next((tmp_path / "site" / "bin").iterdir())]
    with Server(command, PYTHONPATH=path) as server:
        page = visit(server.url)
        for title in ("Build", "Lessons", "Experiments", "Compare"):
            go_to(page, title)
        expect(card(page, "optimal")).to_have_text("14")
        expect(page.get_by_test_id("stSidebar")).to_have_count(0)
        assert not list(server.folder.iterdir())


def test_streamlit_runs_the_files_that_the_dockerfile_copies_with_hosted_limits(visit):
    server = streamlit_run(PYTHONPATH="")
    server.command[4] = "app.py"
    for name in re.findall(r"^COPY (\S+)", (ROOT / "Dockerfile").read_text(), re.M):
        copy = shutil.copytree if (ROOT / name).is_dir() else shutil.copy
        copy(ROOT / name, server.folder / name)
    (server.folder / ".streamlit" / "secrets.toml").write_text('PNC_UPLOAD_MB = "3"')
    with server:
        page = visit(f"{server.url}/build")
        assert len(drawn(page)) == 6
        open_panel(page, "Upload")
        expect(page.get_by_text("up to 3 MB").first).to_be_visible()
        give_file(page, "many.csv", "".join(f"a{n},b{n}\n" for n in range(6000)).encode())
        expect(page.get_by_role("alert").first).to_contain_text(f"{PROFILES['hosted'].consumers:,}")


def test_a_wrong_setting_stops_the_server_with_its_name():
    server = streamlit_run(PNC_PUBLIC_URL="example.org")
    ended = subprocess.run(
        server.command, env=server.environment, capture_output=True, text=True, timeout=120
    )
    assert (ended.returncode, "Traceback" in ended.stderr) == (2, False)
    assert "PNC_PUBLIC_URL" in ended.stderr
