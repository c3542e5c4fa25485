"""The toolbar, and under it a scene, a challenge or the lab."""

import streamlit as st

from pnc.ui import text
from pnc.ui.lessons import challenges, lab, place, scenes, toolbar
from pnc.ui.lessons.place import LAB, TRYING


def lessons_page() -> None:
    here = place.current()
    bar = st.container(key="course", horizontal=True, vertical_alignment="center", gap="xsmall")
    with (notes := st.container()):
        if here.notice:
            text.message(here.notice, "error")
    # These run before the toolbar, which marks a challenge that has just been won.
    query, progress = here.query(), {}
    if here.part == LAB:
        scenario = lab.show(here)
        progress = lab.bench_at(here).query()
        if place.fits(progress):
            query |= {name: value for name, value in progress.items() if value}
        else:
            with notes:
                text.say("This formula is too long for a link, so a reload will lose it.", "note")
    elif here.part == TRYING:
        scenario = challenges.show(here)
        progress = {"answer": challenges.attempt_at(here).code()}
    else:
        scenario = scenes.show(here)
        progress = {"at": str(here.cue or "")}
    place.write(here.query(), progress)
    with bar:
        toolbar.navigation(here, challenges.won())
        if here.part == LAB:
            lab.kinds(lab.bench_at(here))
        toolbar.exits(scenario, query)
