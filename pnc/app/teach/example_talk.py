"""The example talk that Teach offers."""

from functools import cache

from pnc.deck import Deck
from pnc.formats.talk_file import read_talk
from pnc.views.assets import ASSETS


@cache
def example_talk() -> Deck:
    """To change it, edit it on Teach and download its talk file. Its captions state no figures.

    A lecturer's copy is known by its title, so give a new example a new title.
    """
    return read_talk((ASSETS / "templates" / "example-talk.json").read_bytes())
