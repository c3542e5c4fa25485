"""Starting the server: its limits, its routes and the files that they serve."""

import gc
import hashlib
import os
import sys
import threading
import webbrowser
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import asynccontextmanager
from functools import cache, partial
from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware
from starlette.types import ASGIApp
from streamlit import net_util

from pnc.app import pages
from pnc.app.classroom.room.plain_page import join_page
from pnc.app.homework.privacy import is_private
from pnc.model.errors import PncError
from pnc.model.limits import limits
from pnc.server.cache import Cache, computed_once
from pnc.server.channel import Channel
from pnc.server.hosting import Hosting, browser_address, own_address
from pnc.server.jobs import Jobs
from pnc.server.memory import keep_tidy, use_one_heap
from pnc.server.routes import Routes
from pnc.server.services import Services
from pnc.server.workers import Worker
from pnc.views import assets, maths_font

USUAL_PORT = 8501
# A quick request gives up Python's lock dozens of times. A busy one then keeps it this long.
SWITCH_SECONDS = 0.001
_starting = threading.Lock()


def serve(options: Mapping[str, object]) -> None:
    use_one_heap()  # before any thread has a heap of its own
    sys.argv = [str(assets.SITE / "app.py")]  # Streamlit looks for .streamlit/config.toml beside it
    app = st.App(assets.SITE / "app.py", middleware=[Middleware(routes)], lifespan=lifespan)
    app.run(config=options)


def channel() -> Channel:
    """This server's one channel. The first call chooses the limits."""
    with _starting:
        return _channel()


@cache
def _channel() -> Channel:
    # `pnc` says when it serves one's own machine. Anything else may be facing the public.
    os.environ.setdefault("PNC_PROFILE", "hosted")
    use_one_heap()
    sys.setswitchinterval(SWITCH_SECONDS)
    most, hosting = limits(), Hosting.listening_on(st.get_option("server.address"))
    workers = Worker(), Worker(low_priority=True)
    services = Services(most, Cache(most.cache_mb), Jobs(most), *workers, hosting)
    threading.Thread(target=keep_tidy, daemon=True).start()
    return Channel(services, partial(pages.answer, services), pages.lane_of, is_private)


@computed_once
def scripts() -> dict[str, tuple[str, Callable[[], str]]]:
    """The address and the source of each of the browser's scripts. An address holds a hash."""
    sources: dict[str, Callable[[], str]] = {
        "app": partial(assets.script, "app/main.js"),
        "join": partial(assets.script, "classroom/join.js"),
        "plotly": assets.plotly_script,
    }
    return {
        name: (f"pnc-{name}.{hashlib.sha256(source().encode()).hexdigest()[:12]}.js", source)
        for name, source in sources.items()
    }


def routes(app: ASGIApp) -> ASGIApp:
    """Middleware that puts our routes in front of Streamlit's."""
    sources = dict(scripts().values())
    for path, root in (("join", "./"), ("join/", "../")):
        sources[path] = partial(join_page, scripts()["join"][0], root)
    files: dict[str, Callable[[], bytes]] = {
        path: partial(_encoded, source) for path, source in sources.items()
    }
    files[maths_font.ADDRESS] = maths_font.served_font
    bundles = Path(st.__file__).parent / "static"
    for script in bundles.glob("static/js/index.*.js"):
        files[script.relative_to(bundles).as_posix()] = partial(_without_icon_font, script)
    return Routes(app, st.get_option("server.baseUrlPath"), channel, files, bundles)


def _without_icon_font(script: Path) -> bytes:
    """Streamlit's script, which now fetches its 374 kB of icons only if one is shown."""
    return script.read_bytes().replace(b"document.fonts.load(", b"Promise.resolve(")


def _encoded(source: Callable[[], str]) -> bytes:
    return source().encode()


@asynccontextmanager
async def lifespan(_: st.App) -> AsyncIterator[None]:
    try:
        channel()  # only now, as Streamlit has just put a host's secrets into the environment
    except PncError as error:
        print(f"pnc: {error}", file=sys.stderr, flush=True)
        os._exit(2)  # an exception would be buried in the server's traceback
    gc.freeze()  # what has been imported would make up most of every collection
    _look_up_no_address()
    _announce()
    yield


def _look_up_no_address() -> None:
    """Streamlit asks outside hosts whenever another site's page tries its socket."""
    net_util.get_internal_ip = own_address
    net_util.get_external_ip = cache(lambda: None)


def _announce() -> None:
    """Print where the app is, and open it unless the server is headless."""
    listening_on, port = st.get_option("server.address"), st.get_option("server.port")
    address = (
        f"{browser_address(listening_on, port)}/{st.get_option('server.baseUrlPath').strip('/')}"
    )
    if st.get_option("server.sslCertFile"):
        address = address.replace("http", "https", 1)
    print(f"PNC is running at {address}", flush=True)
    if (shared := Hosting.listening_on(listening_on).base(address)) != address:
        print(f"Others can open it at {shared}", flush=True)
    if st.get_option("server.headless"):
        return
    if port != USUAL_PORT:
        print(
            f"This is port {port}, not {USUAL_PORT}. A browser keeps the networks and talks of "
            "each address apart,\nso those that you made at another are not shown here."
        )
    threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
