"""The screens that set homework: whom it is for, three variants, and making them all."""

import base64

from markupsafe import Markup

from pnc.app.homework import draft, making, options, places, records
from pnc.app.homework.draft import STUDENTS, HomeworkDraft
from pnc.app.homework.making import POLL_SECONDS, PREVIEWED, Made
from pnc.app.homework.options import QUESTION_NAMES, Plan
from pnc.app.homework.privacy import promise
from pnc.app.homework.problems import plainly
from pnc.app.homework.sets import about
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, file_box, form, refusal, shifting, submit, text_field
from pnc.app.shared.html import column, el, folded, message, progress, row, say, table
from pnc.homework.homework import Variant
from pnc.homework.roster import Student
from pnc.model.errors import PncError
from pnc.scenario import Scenario
from pnc.server.jobs import Job
from pnc.views.figures.svg_writer import write_svg
from pnc.views.homework.sheet import network_picture
from pnc.views.homework.wording import question_text, rules
from pnc.views.homework.working import answer_text
from pnc.words import counted

MOST_NAMED = 3  # of the latest sets; My homework lists them all


def draw(context: Context, job: Job[Made] | None) -> Markup:
    """`job` is the one that is making them all, if any."""
    held = draft.current(context)
    if job:
        return _progress(context, job, len(held.students))
    if held.is_choosing_students or not held.students:
        return _students(context, held)
    if not context.request.is_poll:  # a poll may come in the middle of a word
        options.take(context)
    return _preview(context, held)


def _students(context: Context, held: HomeworkDraft) -> Markup:
    if doubt := held.doubt:
        choices = (
            button(label, draft.settle_roster(doubt.option, k)) for k, label in doubt.choices
        )
        return column(
            el("h1", "One question about your list"),
            message(doubt.text),
            shifting(row(*choices)),
            refusal(draft.settle_roster),
            button("Give another list", draft.change_students(), look="quiet"),
            name="homework-narrow",
        )
    latest = [
        button(f"{each.title} · {about(each)}", places.show(key))
        for key, each in list(records.listed(context).items())[:MOST_NAMED]
    ]
    kept = held.students and f"Leave this empty to keep the {_class_size(held)} that you have."
    box = text_field(
        "How many students? Or paste their names, one to a line.",
        "",
        STUDENTS,
        lines=4,
        placeholder=kept or "For example, 40",
    )
    hint = "CSV, text or Excel, such as the class list from your course's site."
    return column(
        bool(latest) and column(el("h2", "Hand out or mark your homework"), *latest),
        el("h1", "Who is the new homework for?" if latest else "Who is the homework for?"),
        say("Each student gets a different network, and all are equally hard."),
        form(
            draft.enter_students(),
            box,
            refusal(draft.enter_students),
            submit("Show three variants"),
        ),
        file_box(
            context, "Or upload a list of students", draft.give_roster(), hint, records.TABLE_MB
        ),
        refusal(draft.give_roster),
        promise(context),
        button("Mark homework that was made elsewhere", places.show(None, "file"), look="quiet"),
        name="homework-narrow",
    )


def _class_size(held: HomeworkDraft) -> str:
    return counted(len(held.students), "student", "students")


def _preview(context: Context, held: HomeworkDraft) -> Markup:
    count, plan, problem = len(held.students), None, held.problem
    scenarios: list[Scenario] = []
    shown = None
    try:
        plan = options.plan(context)
        job = making.job_for(context, plan.recipe, min(PREVIEWED, count))
        if job.status == "done":
            scenarios = job.progress.scenarios
            shown = _variants(context, held.students, scenarios)
        else:
            context.reply.poll = POLL_SECONDS / 2
            shown = el(
                "div",
                say("Looking for good networks…"),
                role="status",
                class_="pnc-homework-waiting",
            )
    except PncError as error:
        problem = plainly(error)
    make = f"Make all {count}" if count > 1 else "Make the sheet"
    return column(
        el("h1", f"Homework for {_class_size(held)}"),
        _roster(held),
        problem and message(f"{problem} You can change this under Options.", "error"),
        shown,
        bool(scenarios)
        and say("Each sheet has its figure, the rules, the questions and room to work.", "note"),
        row(
            bool(shown) and button(make, making.make_all(), look="primary"),
            bool(shown) and button("Show three others", options.show_others()),
            button("Change the students", draft.change_students(), look="quiet"),
        ),
        options.draw(context),
        plan and bool(scenarios) and _answers(plan, held.students, scenarios),
    )


def _roster(held: HomeworkDraft) -> Markup:
    """The names as they were read, and whatever was changed or skipped."""
    names = [each.name for each in held.students]
    rest = len(names) - PREVIEWED
    summary = ", ".join(names[:PREVIEWED]) + (f" and {rest:,} more" if rest > 0 else "")
    listed = (el("li", " · ".join(filter(None, each))) for each in held.students)
    return column(
        folded(summary, el("ol", *listed, class_="pnc-homework-names")),
        column(*(say(plainly(each), "note") for each in held.notices), name="homework-notices"),
    )


def _variants(context: Context, students: list[Student], scenarios: list[Scenario]) -> Markup:
    def figure(student: Student, scenario: Scenario) -> Markup:
        cache = context.results.cache
        image = cache.get(
            scenario.market, ("blank figure", scenario), lambda: blank_image(scenario)
        )
        return el("figure", el("figcaption", student.name), image)

    return el("div", *map(figure, students, scenarios), class_="pnc-homework-variants")


def blank_image(scenario: Scenario) -> Markup:
    picture = network_picture(scenario)
    source = base64.b64encode(write_svg(picture).encode()).decode()
    return el("img", alt=picture.description, src=f"data:image/svg+xml;base64,{source}")


def _answers(plan: Plan, students: list[Student], scenarios: list[Scenario]) -> Markup:
    asked, story = plan.questions, scenarios[0].story
    variants = [Variant(each.name, one) for each, one in zip(students, scenarios, strict=False)]
    lines = ([QUESTION_NAMES[q], *(answer_text(each, q) for each in variants)] for q in asked)
    wording = (el("li", question_text(each, asked, story)) for each in asked)
    return column(
        folded("The rules and questions", *map(say, rules(scenarios[0])), el("ol", *wording)),
        folded("Their answers", table(["Question", *(v.student for v in variants)], lines)),
    )


def _progress(context: Context, job: Job[Made], count: int) -> Markup:
    made = len(job.progress.scenarios)
    is_waiting = context.services.jobs.ahead(job)
    says = "Waiting for other visitors' work to end…" if is_waiting else f"Made {made} of {count}."
    return column(
        el("h1", "Making a variant for each student"),
        row(progress(made / count, says), button("Stop", making.stop())),
        name="homework-narrow",
    )
