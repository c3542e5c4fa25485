"""A static site: a front page, the course, the named examples, and any talks and scenarios.

Every link is relative and names a file, so the site works under any path and from a folder.
"""

import re
import time
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from html import escape, unescape
from pathlib import Path
from urllib.parse import quote

from pnc.deck import Deck
from pnc.lessons import CHALLENGES, LESSONS
from pnc.networks import EXAMPLES, example
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.views import assets
from pnc.views.course import TITLE
from pnc.views.offline import SCENE_SECONDS, course_html, deck_html, home_link, page, picture
from pnc.views.player import player_html
from pnc.views.zipping import zipped

_HOME = "../index.html"
_FOLDERS = ("talks", "networks")
_UNTITLED_NETWORK = "A network"
_FRONT = """<main class="pnc">
<header><div><h1>{title}</h1>
<p>People pay more for a product while their friends lack it, so each sale lowers what
the buyer's friends will pay. Which prices should a seller post?</p>
<a class="pnc-button pnc-primary" href="course.html">Start the course</a></div>{picture}</header>
{sections}
<footer><p class="pnc-note">Each page is one file: save it, and it works with no connection.
Drawing, opening your own network, experiments and the 3SAT lab need the PNC app.</p></footer>
</main>
<script type="module">{script}
</script>"""


def site_files(
    extras: Sequence[Deck | Scenario] = (), pricer: Pricer | None = None
) -> dict[str, bytes]:
    """The content of each file, by its path within the site."""
    pricer = pricer or Pricer(SCENE_SECONDS)
    files = {".nojekyll": b"", "course.html": course_html("index.html")}
    talks, networks, examples = [], [], []
    for each in extras:
        if isinstance(each, Deck):
            title = each.title or "A talk"
            files[path := _free_path("talks", title, files)] = deck_html(each, pricer, _HOME)
            talks.append(_scenes_card(title, "", f"{quote(path)}#", each))
        else:
            title = each.title or _UNTITLED_NETWORK
            path = _free_path("networks", title, files)
            files[path] = player_html(each, pricer.compare(each), _HOME)
            networks.append(_network_card(title, "", path, each))
    for name, named in EXAMPLES.items():
        scenario, path = example(name).placed(), f"examples/{name}.html"
        files[path] = player_html(scenario, pricer.compare(scenario), _HOME)
        examples.append(_network_card(named.title, named.blurb, path, scenario))
    sections = {"Talks": talks, "Networks": networks, "The course": _course(), "Examples": examples}
    return {"index.html": _front_page(sections), **files}


def left_over(folder: Path, files: Collection[str]) -> list[str]:
    """The pages of an earlier site in the folder that a site of these files no longer has."""
    kept = set(map(_comparable, files))
    pages = (path for part in _FOLDERS for path in sorted(folder.glob(f"{part}/*.html")))
    return [
        name
        for path in pages
        if _comparable(name := path.relative_to(folder).as_posix()) not in kept
        and _is_site_page(path)
    ]


def _is_site_page(path: Path) -> bool:
    """Whether a site would give this page this name, as it would not a copy that the user made."""
    try:
        content = path.read_text("utf-8", "replace")
    except OSError:
        return False
    title = re.search("<title>(.*?) · PNC</title>", content, re.S)
    if not title or home_link(_HOME) not in content:
        return False
    names = f"({_stem(unescape(title[1]))}|{_stem(_UNTITLED_NETWORK)})(-[0-9]+)?"
    return bool(re.fullmatch(_comparable(names), _comparable(path.stem)))


def _comparable(name: str) -> str:
    """A disk may spell a name with other accents or capitals than it was given."""
    return unicodedata.normalize("NFC", name).lower()


def site_zip(extras: Sequence[Deck | Scenario] = (), pricer: Pricer | None = None) -> bytes:
    return zipped(site_files(extras, pricer), time.localtime()[:6])


def _stem(title: str) -> str:
    return "-".join(re.findall(r"\w+", title.lower()))[:60] or "untitled"


def _free_path(folder: str, title: str, taken: Iterable[str]) -> str:
    stem = _stem(title)
    path, number = f"{folder}/{stem}.html", 1
    while path in taken:
        path = f"{folder}/{stem}-{(number := number + 1)}.html"
    return path


def _front_page(sections: dict[str, list[str]]) -> bytes:
    body = _FRONT.format(
        title=TITLE,
        picture=picture(example("karate")),
        sections="\n".join(
            f'<h2>{title}</h2><div class="pnc-cards">{"".join(cards)}</div>'
            for title, cards in sections.items()
            if cards
        ),
        script=assets.join_modules(assets.ASSETS / "site" / "main.js"),
    )
    return page(TITLE, assets.styles("common", "site"), body)


def _course() -> list[str]:
    cards = [
        _scenes_card(
            f"{number}. {each.title}", each.question, f"course.html#lesson={slug}&", each.deck
        )
        for number, (slug, each) in enumerate(LESSONS.items(), 1)
    ]
    links = [
        _link(each.title, f"course.html#challenge={slug}")
        for slug, each in CHALLENGES.items()
        if each.goal
    ]
    return [*cards, _card("Challenges", "Can you find the prices?", _listed(links))]


def _scenes_card(title: str, about: str, address: str, deck: Deck) -> str:
    links = [
        _link(scene.title or f"Scene {number}", f"{address}scene={number}")
        for number, scene in enumerate(deck.scenes, 1)
    ]
    return _card(_link(title, f"{address}scene=1"), about, _listed(links))


def _network_card(title: str, about: str, path: str, scenario: Scenario) -> str:
    return _card(_link(title, quote(path)), about, picture(scenario))


def _card(heading: str, about: str, content: str) -> str:
    about = f"<p>{escape(about)}</p>" if about else ""
    return f"<section><h3>{heading}</h3>{about}{content}</section>"


def _listed(links: Iterable[str]) -> str:
    return f"<ol>{''.join(f'<li>{link}</li>' for link in links)}</ol>"


def _link(text: str, address: str) -> str:
    return f'<a href="{escape(address)}">{escape(text)}</a>'
