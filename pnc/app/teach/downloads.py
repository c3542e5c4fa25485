"""A talk, the course, a site or an example figure to take away."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from pnc.app.shared import controls, talks
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice
from pnc.app.shared.downloads import download_action, stem
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.talks import Talk
from pnc.app.teach.audience import real_names_box, talk_for_audience
from pnc.lessons.script import bought, earned
from pnc.model.errors import PncError
from pnc.privacy import is_private
from pnc.views.figures import FigureKind, figure_file
from pnc.views.offline import course_html, deck_html, handout_html
from pnc.views.site import site_zip

_OFFLINE = "It opens in any browser, with no Python and no connection."


def _with_scenes(context: Context) -> Talk:
    talk = talk_for_audience(context, real_names_box(context).take(context))
    if not talk.scenes:
        raise PncError("This talk has no scenes.")
    return talk


@download_action("download talk")
def download_talk(context: Context) -> tuple[str, bytes]:
    return talks.as_file(context, _with_scenes(context))


@download_action("download offline talk")
def download_offline_talk(context: Context) -> tuple[str, bytes]:
    talk, results = _with_scenes(context), context.results
    page = results.if_large(*talk.markets)(deck_html, talk.deck, results.for_worker(talk.markets))
    return f"{stem(talk.title, 'talk')}.html", page


@download_action("download handout")
def download_handout(context: Context) -> tuple[str, bytes]:
    talk, results = _with_scenes(context), context.results
    run = results.if_large(*talk.markets)
    page = run(handout_html, talk.deck, results.for_worker(talk.markets))
    return f"{stem(talk.title, 'talk')}-handout.html", page


@download_action("download course")
def download_course(context: Context) -> tuple[str, bytes]:
    return "pnc-course.html", context.results.cache.get(None, "course", course_html)


@download_action("download site")
def download_site(context: Context, with_talk: bool) -> tuple[str, bytes]:
    results, worker = context.results, context.services.slow_worker
    if not with_talk:
        return "pnc-site.zip", results.cache.get(None, "site", lambda: worker(site_zip))
    talk = _with_scenes(context)
    return "pnc-site.zip", worker(site_zip, [talk.deck], results.for_worker(talk.markets))


def example_figure(kind: FigureKind) -> bytes:
    """Greedy's first sale on the opening example."""
    scenario = replace(placed_example(DEFAULT_EXAMPLE), step=bought(1))
    return figure_file(kind, scenario, earned(scenario.market, "greedy"))


@download_action("download example figure")
def download_example_figure(context: Context, kind: FigureKind) -> tuple[str, bytes]:
    return f"example-{kind}.{'svg' if kind == 'svg' else 'tex'}", example_figure(kind)


def menu(talk: Talk) -> Markup:
    choices = (*_talk_files(talk), *_course_files(with_talk=bool(talk.scenes)))
    return controls.menu("Download", "Download", choices)


def general_menu() -> Markup:
    """The files that need no talk."""
    own = "For a figure of your own, choose Export in the More menu on Play."
    choices = (
        *_course_files(with_talk=False),
        Choice("Example figure", f"An SVG picture. {own}", download_example_figure("svg")),
        Choice("Example slides", "A whole sale, for LaTeX.", download_example_figure("beamer")),
    )
    return controls.menu("Choose a file to download", "Download", choices)


def _talk_files(talk: Talk) -> Iterator[Choice]:
    if talk.scenes:
        yield Choice("Offline talk", f"One HTML file. {_OFFLINE}", download_offline_talk())
        about = "Every scene on paper. Open the file and press Print."
        yield Choice("Handout", about, download_handout())
        about = "To open and change here later."
        if is_private(talk.deck):
            about += " It keeps the real names only if you have ticked them."
        yield Choice("Talk file", about, download_talk())


def _course_files(with_talk: bool) -> Iterator[Choice]:
    yield Choice("Offline course", f"Every lesson in one file. {_OFFLINE}", download_course())
    held = "The course, the examples and this talk" if with_talk else "The course and examples"
    about = f"{held}, as a zip to put on any web host. It takes a while to make."
    yield Choice("Website", about, download_site(with_talk))
