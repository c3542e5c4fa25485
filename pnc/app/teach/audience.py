"""The talk in hand as other people get it."""

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.shared.real_names import RealNamesBox
from pnc.app.shared.talks import Talk
from pnc.privacy import for_audience, is_private


def real_names_box(context: Context) -> RealNamesBox:
    return RealNamesBox(context.work.talk)


def talk_for_audience(context: Context, real_names: bool) -> Talk:
    talk, results = talks.in_hand(context), context.results
    if not is_private(talk.deck):
        return talk
    return results.cache.get(
        None,
        ("talk for audience", talks.code_in_hand(context), real_names),
        lambda: talk.holding(
            results.if_large(*talk.markets)(for_audience, talk.as_titled, real_names)
        ),
    )
