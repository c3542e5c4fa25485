"""A talk, the course or a site to take away."""

from collections.abc import Iterator

from markupsafe import Markup

from pnc.app.shared import controls, talks
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice
from pnc.app.shared.downloads import download_action, stem
from pnc.app.shared.talks import Talk
from pnc.app.teach.audience import real_names_box, talk_for_audience
from pnc.model.errors import PncError
from pnc.privacy import is_private
from pnc.views.offline import course_html, deck_html
from pnc.views.site import site_zip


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


def menu(talk: Talk) -> Markup:
    return controls.menu("Download", "Download", _choices(talk))


def _choices(talk: Talk) -> Iterator[Choice]:
    with_talk = bool(talk.scenes)
    offline = "It opens in any browser, with no Python and no connection."
    if with_talk:
        yield Choice("Offline talk", f"One HTML file. {offline}", download_offline_talk())
        about = "To open and change here later."
        if is_private(talk.deck):
            about += " It keeps the real names only if you have ticked them."
        yield Choice("Talk file", about, download_talk())
    yield Choice("Offline course", f"Every lesson in one file. {offline}", download_course())
    held = "The course, the examples and this talk" if with_talk else "The course and examples"
    about = f"{held}, as a zip to put on any web host. It takes a while to make."
    yield Choice("Website", about, download_site(with_talk))
