"""The upload panel: read a file, ask about any doubt on the spot, and say what was read."""

from dataclasses import dataclass, field
from itertools import islice
from typing import Literal

import streamlit as st

from pnc.files import Opened, add_values, open_bytes
from pnc.formats import NoLinks, Question, Reading, ReadOptions
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.model.limits import limits
from pnc.ui import state, text
from pnc.ui.state import Visitor
from pnc.views.assets import ASSETS
from pnc.views.narration import counted, figure

Box = Literal["file", "paste", "values"]

FORMATS_HELP = (
    "A list of links or an adjacency matrix (CSV, text or Excel); GraphML, GEXF, GML, Pajek, DOT, "
    "Matrix Market or JSON; or a scenario file that you saved here. It may be gzipped."
)
TEMPLATES = {
    "links.csv": "List of links",
    "matrix.csv": "Adjacency matrix",
    "consumers.csv": "Table of values",
}


@dataclass(frozen=True)
class Source:
    identity: str
    name: str
    data: bytes = field(compare=False)


@dataclass
class Upload:
    given: dict[Box, str] = field(default_factory=dict)  # the identity of what each box holds
    network: Box | None = None  # the box to read it from; None keeps the network on the page
    latest: Box = "file"  # the report stands under the box that was filled last
    answers: dict[str, str] = field(default_factory=dict)
    asked: dict[str, Question] = field(default_factory=dict)
    reading: Reading | None = None
    error: str = ""
    loaded: int | None = None  # the visitor's count of loads when the reading was made
    due: bool = False  # something has changed since the last reading


def upload_panel() -> None:
    visitor = state.visitor()
    upload = visitor.slot("upload", Upload)
    sources: dict[Box, Source | None] = {}
    reports = {}
    sources["file"] = _uploader("Network or scenario file", FORMATS_HELP)
    reports["file"] = st.container(gap="xsmall")
    sources["values"] = _uploader(
        "Table of values (optional)", "Each consumer's name and intrinsic value, such as id,value."
    )
    reports["values"] = st.container(gap="xsmall")
    with st.expander("Paste from a spreadsheet", type="compact"):
        sources["paste"] = _paste_box(upload)
    reports["paste"] = st.container(gap="xsmall")
    with st.expander("Templates to fill in", type="compact"), st.container(gap="xsmall"):
        for name, label in TEMPLATES.items():
            content = (ASSETS / "templates" / name).read_bytes()
            st.download_button(label, content, name, on_click="ignore", icon=":material/download:")

    _notice_changes(visitor, upload, sources)
    with reports[upload.latest]:
        if upload.due:
            network = sources[upload.network] if upload.network else None
            with st.spinner("Reading…"):
                _read(visitor, upload, network, sources["values"])
        _report(upload)


def _uploader(label: str, help_: str) -> Source | None:
    file = st.file_uploader(label, help=help_, max_upload_size=limits().upload_mb)
    return Source(file.file_id, file.name, file.getvalue()) if file else None


def _paste_box(upload: Upload) -> Source | None:
    rows = st.text_area(
        "Pasted rows", placeholder="Ann\tBob\t2\nBob\tCy\t1", label_visibility="collapsed"
    )
    # Leaving the box is what sends the rows. The button reads them again after other work.
    if st.button("Read the rows") and not (upload.network == "paste" and upload.asked):
        upload.given.pop("paste", None)
    return Source(str(hash(rows)), "Pasted table", rows.encode()) if rows.strip() else None


def _notice_changes(visitor: Visitor, upload: Upload, sources: dict[Box, Source | None]) -> None:
    """A new source is read. Removing one leaves the network alone."""
    was, now = upload.given, {box: each.identity for box, each in sources.items() if each}
    upload.given = now
    new = [box for box in now if now[box] != was.get(box)]
    if networks := [box for box in new if box != "values"]:
        _forget(upload)
        upload.network = networks[0]
    elif new:
        _forget_value_column(upload)
        waiting = upload.loaded is None and bool(upload.asked)
        unchanged = upload.reading and upload.reading.market == visitor.scenario.market
        if not (waiting or unchanged):  # so the values go onto the network as it now is
            _forget(upload)
    elif "values" in was.keys() - now.keys() and upload.network and upload.loaded is None:
        _forget_value_column(upload)  # the table may be what held the network up
        upload.latest, upload.due = upload.network, upload.network in now
    elif {upload.network, upload.latest} & (was.keys() - now.keys()):
        _forget(upload)
    elif upload.reading and upload.loaded != visitor.loaded:
        _forget(upload)  # the report is about a network that has been replaced
    if new:
        upload.latest, upload.due = new[0], True


def _forget(upload: Upload) -> None:
    upload.network = upload.reading = upload.loaded = None
    upload.answers, upload.asked, upload.error, upload.due = {}, {}, "", False


def _forget_value_column(upload: Upload) -> None:
    upload.answers.pop("value_column", None)
    upload.asked.pop("value_column", None)


def _read(visitor: Visitor, upload: Upload, network: Source | None, values: Source | None) -> None:
    options = ReadOptions(**upload.answers)
    upload.reading, upload.error = None, ""
    try:
        if network:
            upload.reading = _open(visitor, network, options, values).reading
        elif values:
            opened = add_values(visitor.scenario, values.data, options)
            visitor.edit(opened.scenario)
            upload.reading = opened.reading
        upload.loaded = visitor.loaded
    except Question as question:
        upload.asked[question.option] = question.with_traceback(None)
        upload.answers.pop(question.option, None)
    except PncError as error:
        upload.error = f"{error} Your network is as it was."
    upload.due = False


def _open(visitor: Visitor, network: Source, options: ReadOptions, values: Source | None) -> Opened:
    try:
        opened = open_bytes(network.data, network.name, options, values.data if values else None)
    except NoLinks:
        raise PncError(
            "This table lists consumers and has no links. To give its values to your network, "
            "upload it as the table of values."
        ) from None
    visitor.load(opened.scenario)
    return opened


def _report(upload: Upload) -> None:
    for option, question in upload.asked.items():
        text.message(question.text)
        _choice(upload, option, "Your answer", dict(question.choices), upload.answers.get(option))
    if upload.error:
        text.message(upload.error, "error")
    if (reading := upload.reading) is None:
        return
    text.message(_totals(reading, values_only=upload.network is None), "success")
    for notice in reading.notices:
        text.say(notice, "note")
    links = islice(reading.market.named_links(), 3) if upload.network else ()
    if first := [(f"{a} – {b}", brief_amount(weight)) for a, b, weight in links]:
        text.table(("First links", "Weight"), first)
    for option, label, columns, used, without in (
        ("weight_column", "weights", reading.weight_columns, reading.weight_column, "all weigh 1"),
        ("value_column", "intrinsic values", reading.value_columns, reading.value_column, ""),
    ):
        if columns and option not in upload.asked:
            names = (*columns, used) if used else columns
            choices = {name: f"Column {name}" if name.isdecimal() else name for name in names}
            choices["none"] = f"No column: {without}" if without else "No column"
            _choice(upload, option, f"Take {label} from", choices, used or "none")


def _totals(reading: Reading, values_only: bool) -> str:
    market = reading.market
    consumers = counted(market.consumers, "consumer", "consumers")
    intrinsic = figure(market.total_intrinsic)
    if values_only:
        return f"Read the table of values. Total intrinsic value {intrinsic}, over {consumers}."
    return (
        f"Read {consumers} and {counted(market.links, 'link', 'links')} ({reading.format}). "
        f"Total weight {figure(market.total_weight)}; total intrinsic value {intrinsic}."
    )


def _choice(
    upload: Upload, option: str, label: str, choices: dict[str, str], shown: str | None
) -> None:
    key = f"answer-{option}"

    def answer() -> None:
        upload.answers.pop(option, None)
        if chosen := state.widget(key):
            upload.answers[option] = chosen
        upload.due = True

    # A select box, because it alone shows its options as plain text.
    st.selectbox(
        label,
        list(choices),
        index=None if shown is None else 0,  # only a box without a default can be emptied
        format_func=choices.__getitem__,
        key=state.bind(key, shown),
        on_change=answer,
        placeholder="Choose…",
        filter_mode=None,
    )
