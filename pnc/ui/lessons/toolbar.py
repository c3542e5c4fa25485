"""Getting about the course, and taking a scene out of it."""

from collections.abc import Collection, Mapping
from urllib.parse import urlencode

import segno
import streamlit as st

from pnc.lessons import CHALLENGES, LESSONS
from pnc.scenario import Scenario
from pnc.ui import frame, state, text
from pnc.ui.lessons.place import LAB, PARTS, TRYING, Place
from pnc.ui.share import SCANNABLE_CHARACTERS

TITLES = {
    **{slug: f"{place}. {lesson.title}" for place, (slug, lesson) in enumerate(LESSONS.items(), 1)},
    TRYING: "Challenges",
    LAB: "The 3SAT lab",
}


def navigation(place: Place, won: Collection[str]) -> None:
    # A clicker outruns the page, and a widget that still holds the last scene reports it as if it
    # had been chosen. So each move gets new widgets, and only the newest are heeded.
    moves = place.moves
    parts, numbers = f"part-{moves}", f"numbers-{moves}-{len(won)}"

    def choose_part() -> None:
        if moves == place.moves and state.widget(parts) not in (None, place.part):
            place.go(state.widget(parts))

    def choose_number() -> None:
        if moves == place.moves and state.widget(numbers) not in (None, place.number):
            place.go(place.part, state.widget(numbers))

    st.selectbox(
        "Lesson",
        PARTS,
        PARTS.index(place.part),
        format_func=TITLES.__getitem__,
        key=parts,
        on_change=choose_part,
        label_visibility="collapsed",
        filter_mode=None,
        width=265,
    )
    if place.part == LAB:
        return
    trying, slugs = place.part == TRYING, list(CHALLENGES)
    count = len(slugs if trying else LESSONS[place.part].scenes)
    st.segmented_control(
        "Challenge" if trying else "Scene",
        range(1, count + 1),
        format_func=lambda number: "✓" if trying and slugs[number - 1] in won else str(number),
        default=place.number,
        key=numbers,
        on_change=choose_number,
        required=True,
        label_visibility="collapsed",
    )
    if trying:
        return
    if challenges := LESSONS[place.part].challenges:
        first = slugs.index(challenges[0].slug) + 1
        st.button("Challenge", on_click=place.go, args=(TRYING, first))
    if place.part == "hardness":
        st.button("3SAT lab", on_click=place.go, args=(LAB,))


def exits(scenario: Scenario, query: Mapping[str, str]) -> None:
    with st.container(key="exits", horizontal=True, wrap=False, width="content", gap="small"):
        for page in ("Play", "Build"):
            if st.button(f"Open in {page}", type="tertiary"):
                state.visitor().borrow(scenario)
                frame.go_to(page)
        if st.button("Link", type="tertiary", icon=":material/share:"):
            _link_dialog(f"{st.context.url or ''}?{urlencode(query)}")


@st.dialog("Link to this page", width="medium")
def _link_dialog(link: str) -> None:
    st.code(link, language=None)
    if len(link) <= SCANNABLE_CHARACTERS:
        code = segno.make(link, error="L").png_data_uri(scale=8, border=4)
        st.html(f'<img class="pnc-qr" alt="QR code of the link" src="{code}">')
    text.say("For files and an offline copy of the scene, open it in Play and press Share.", "note")
