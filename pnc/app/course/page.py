"""The Lessons page: the overview, or the toolbar and under it a scene, a challenge or the lab."""

import msgspec
from markupsafe import Markup

from pnc.app.course import challenge_page, lab_page, navigation, overview
from pnc.app.course.attempts import Attempt, solved
from pnc.app.course.lab import Lab
from pnc.app.course.place import LAB, OVERVIEW, place_of, set_place, to_challenge
from pnc.app.course.progress import to_carry_on
from pnc.app.shared.context import Context
from pnc.app.shared.html import join
from pnc.app.shared.messages import Part
from pnc.lessons import LESSONS
from pnc.server.cache import computed_once
from pnc.views.course import lessons_view
from pnc.views.graph import pack


def draw(context: Context) -> Markup:
    place = place_of(context.params)
    context.reply.notice = place.notice or context.reply.notice
    if place.part == LAB:
        bench = Lab(context)
        bench.follow_search()
        set_place(context, place)
        context.set_params(**bench.params)
        return join(navigation.toolbar(place, lab_page.kinds(bench)), lab_page.draw(context, bench))
    linked = "" if place.notice else context.params.get("answer", "")
    set_place(context, place)
    if place.part == OVERVIEW:
        ticks = solved(context)
        return overview.draw(ticks, to_carry_on(context, ticks))
    if place.challenge:
        attempt = Attempt(context, place.challenge)
        if linked and (answer := attempt.unpack(linked)):
            attempt.keep(answer)
        menu = navigation.challenges_menu(place.challenge, solved(context))
        return join(navigation.toolbar(place, menu), challenge_page.draw(context, attempt))
    presenter = Part("presenter", "lesson", {"navigation": False, "version": ""}, _packed_lessons())
    return join(navigation.toolbar(place, navigation.scenes_menu(place)), context.place(presenter))


@computed_once
def _packed_lessons() -> dict[str, str]:
    """Without the games, which would treble the bytes. Open in Play leads to them."""
    view = lessons_view(playable=False)
    places = (entry["address"]["lesson"] for entry in view["entries"])
    last_scenes = dict(zip(places, view["scenes"], strict=True))
    for slug, scene in last_scenes.items():
        action = msgspec.to_builtins(to_challenge(LESSONS[slug].challenges[0].slug))
        scene["script"]["onward"] = {"label": "Try the challenge", "action": action}
    return {name: pack(view[name]) for name in ("entries", "scenes", "games")}
