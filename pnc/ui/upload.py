"""The upload panel: read a file, ask about any doubt on the spot, and say what was read."""

from dataclasses import dataclass, field
from itertools import islice

import streamlit as st

from pnc.files import Opened, add_values, open_bytes
from pnc.formats import FORMAT_NAMES, NoLinks, Question, Reading, ReadOptions
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.model.limits import limits
from pnc.ui import state, text
from pnc.ui.state import Visitor
from pnc.views.assets import ASSETS
from pnc.views.narration import counted, figure


@dataclass(frozen=True)
class Source:
    identity: str
    name: str
    data: bytes = field(compare=False)


@dataclass
class Upload:
    given: tuple[str | None, ...] = (None, None, None)  # the file, the pasted text, the values
    pasting: bool = False  # the text is newer than the file
    answers: dict[str, str] = field(default_factory=dict)
    asked: dict[str, Question] = field(default_factory=dict)
    reading: Reading | None = None
    error: str = ""
    loaded: bool = False  # the present file or text has been opened
    due: bool = False  # something has changed since the last reading


def upload_panel() -> None:
    visitor = state.visitor()
    upload = visitor.slot("upload", Upload)
    formats = f"PNC scenario files; {'; '.join(FORMAT_NAMES)}; gzipped or not."
    file = _uploader("Network or scenario file", formats)
    report = st.container()
    values = _uploader("Table of values (optional)", "Two columns, such as id,value.")
    with st.expander("Paste from a spreadsheet", type="compact"):
        pasted = st.text_area(
            "Pasted rows", placeholder="Ann\tBob\t2", label_visibility="collapsed"
        )
        st.button("Read the rows")  # leaving the box is what sends them
    with st.expander("Templates", type="compact"):
        for path in sorted((ASSETS / "templates").iterdir()):
            st.download_button(path.name, path.read_bytes(), path.name, on_click="ignore")

    paste = Source(str(hash(pasted)), "Pasted table", pasted.encode()) if pasted.strip() else None
    _notice_changes(upload, file, paste, values)
    if upload.due:
        with report, st.spinner("Reading…"):
            _read(visitor, upload, paste if upload.pasting else file, values)
    with report:
        _report(upload)


def _uploader(label: str, help_: str) -> Source | None:
    file = st.file_uploader(label, help=help_, max_upload_size=limits().upload_mb)
    return Source(file.file_id, file.name, file.getvalue()) if file else None


def _notice_changes(upload: Upload, *sources: Source | None) -> None:
    """A new source is read. Removing one leaves the network alone."""
    given = tuple(source.identity if source else None for source in sources)
    if given == upload.given:
        return
    file, paste, values = (
        bool(now) and now != was for now, was in zip(given, upload.given, strict=True)
    )
    upload.given, upload.due, upload.error = given, file or paste or values, ""
    if not values:
        upload.answers, upload.asked = {}, {}
    if file or paste:
        upload.pasting, upload.loaded = paste, False
    if not upload.due:
        upload.reading = None


def _read(visitor: Visitor, upload: Upload, network: Source | None, values: Source | None) -> None:
    options, current = ReadOptions(**upload.answers), visitor.scenario
    table = values.data if values else None
    # New values go onto the network as it now is, if it has been changed since it was read.
    changed = upload.loaded and (not upload.reading or upload.reading.market != current.market)
    upload.reading, upload.error = None, ""
    try:
        if network and not (changed and table is not None):
            opened = _open(visitor, network, options, table)
            upload.loaded = True
        else:
            opened = add_values(current, table or b"", options)
            visitor.edit(opened.scenario)
        upload.reading = opened.reading
    except Question as question:
        upload.asked[question.option] = question.with_traceback(None)
        upload.answers.pop(question.option, None)
    except PncError as error:
        upload.error = f"{error} The network is as it was."
    upload.due = False


def _open(visitor: Visitor, network: Source, options: ReadOptions, table: bytes | None) -> Opened:
    try:
        opened = open_bytes(network.data, network.name, options, table)
    except NoLinks as error:
        raise PncError(
            f"{error} To use it on this network, upload it as the table of values."
        ) from None
    visitor.load(opened.scenario)
    return opened


def _report(upload: Upload) -> None:
    for option, question in upload.asked.items():
        text.message(question.text)
        _choice(upload, option, "Your answer", dict(question.choices))
    if upload.error:
        text.message(upload.error, "error")
    if (reading := upload.reading) is None:
        return
    market = reading.market
    text.message(
        f"Read {counted(market.consumers, 'consumer', 'consumers')} and "
        f"{counted(market.links, 'link', 'links')} ({reading.format}). Total weight "
        f"{figure(market.total_weight)}; total intrinsic value {figure(market.total_intrinsic)}.",
        "success",
    )
    for notice in reading.notices:
        text.say(notice, "note")
    if first := [(a, b, brief_amount(weight)) for a, b, weight in islice(market.named_links(), 3)]:
        text.table(("First links", "", "Weight"), first)
    if reading.weight_columns and "weight_column" not in upload.asked:
        columns = {name: name for name in reading.weight_columns} | {"none": "None: all weigh 1"}
        _choice(upload, "weight_column", "Take weights from", columns)
    if reading.value_columns and "value_column" not in upload.asked:
        columns = {name: name for name in reading.value_columns}
        _choice(upload, "value_column", "Take intrinsic values from", columns)


def _choice(upload: Upload, option: str, label: str, choices: dict[str, str]) -> None:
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
        index=None,
        format_func=choices.__getitem__,
        key=state.bind(key, upload.answers.get(option)),
        on_change=answer,
        placeholder="Choose…",
        filter_mode=None,
    )
