"""The one-click studies."""

from markupsafe import Markup

from pnc.app.experiments.actions import change_setting, open_study
from pnc.app.experiments.controls import status
from pnc.app.experiments.sweep_results import results
from pnc.app.experiments.sweeps import Sweep
from pnc.app.shared.controls import Choice, button, switches
from pnc.app.shared.html import column, el, join, row, say
from pnc.experiments import STUDIES, Study
from pnc.networks import FAMILIES, generate
from pnc.networks.family import Number
from pnc.server.cache import computed_once
from pnc.views.styles import colour
from pnc.views.sweep_points import Line
from pnc.views.thumbnail import thumbnail


def studies_panel(sweep: Sweep | None) -> Markup:
    if sweep is None:
        return _cards()
    study = STUDIES[str(sweep.record.study)]
    topics = (
        Choice(each.topic, "", open_study(name), each is study) for name, each in STUDIES.items()
    )
    afresh = button("New networks", open_study(study.name, sweep.design.seed + 1))
    return column(
        switches("Study", topics),
        row(
            column(say(study.title, "lead"), say(study.look_for), name="finding"),
            FAMILIES[study.family].is_random and afresh,
            _onward(study),
        ),
        status(sweep),
        results(sweep, study.topic, _line(study, sweep), study.detail),
        name="study",
    )


def _onward(study: Study) -> Markup:
    names = list(STUDIES)
    if later := names[names.index(study.name) + 1 :]:
        return button("Next study", open_study(later[0]), look="primary")
    return button("Make your own study", change_setting("panel", "sweep"), look="primary")


@computed_once
def _cards() -> Markup:
    about = (
        "Each study tries a strategy on many networks, and checks that it does as well as the "
        "paper promises."
    )
    return join(
        row(
            column(
                say("How much revenue do simple prices give up?", "lead"),
                say(about),
                name="finding",
            ),
            button("Run the first study", open_study(next(iter(STUDIES))), "play", "primary"),
        ),
        el("ul", *map(_card, STUDIES.values()), class_="pnc-tiles"),
    )


def _card(study: Study) -> Markup:
    sample = generate(study.family, {**study.settings, **study.sample}, 1)
    return el(
        "li",
        el("img", alt="", src=thumbnail(sample, colour(study.strategies[0]))),
        el("h2", button(study.title, open_study(study.name), look="quiet")),
        say(f"{study.look_for} ({study.source})", "note"),
    )


def _line(study: Study, sweep: Sweep) -> Line:
    promises = (each.promise for each in sweep.points if each.promise)
    asymptotic = any(each.asymptotic for each in promises if each.source == study.source)
    heights: dict[Number, float] = {value: study.line(value) for value in study.values}
    return Line(study.strategies[0], study.source, study.line_label, asymptotic, heights)
