"""The request and the reply. assets/types mirrors these types for the browser's half."""

import secrets
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

PageName = Literal["play", "build", "compare", "explain", "lessons", "experiments", "teach"]


def new_id() -> str:
    return secrets.token_hex(4)


class Network(Struct):
    """Where a scenario is: in My networks under `key`, or else in `code`."""

    key: str = ""
    code: str = ""
    borrowed: bool = False  # from a lesson, an experiment or a talk, and not yet edited


class Playing(Struct):
    """What a tab does with its network. Other tabs on the same network have their own."""

    strategy: str
    versus: str | None
    proof: str | None


class Search(Struct):
    """The tab's latest search for an optimum."""

    market: str  # its fingerprint
    seconds: Annotated[float, Meta(gt=0)]
    status: Literal["running", "stopped", "done", "exhausted"] = "running"
    error: str = ""


class Work(Struct):
    """What a tab has open, on every page. The browser holds it, and changes only `step`."""

    network: Network = field(default_factory=Network)
    stashed: Network | None = None  # the visitor's own, behind a borrowed one
    cleared: Network | None = None  # that an empty canvas replaced, until Build is left
    playing: Playing | None = None
    opening: str = ""  # changes when another network is opened
    series: str = ""  # changes when Undo must no longer write over the stored network
    digest: int = 0  # of the network as this tab last saw it
    view_version: str = ""  # changes when Python, not the stage, chooses the step
    step: Annotated[int, Meta(ge=0)] | None = 0  # None is after the seller's last price
    revealed: bool = False  # the seller has asked for the review
    discarded: list[str] = []  # the prices that a new game has replaced, for its Undo
    link: str = ""  # the code of the link that it came by, until it is changed
    search: Search | None = None
    compares_all: bool = False  # Compare and Explain show every strategy
    talk: str = ""  # the key of the talk in hand
    slide: str = ""  # the id of its scene that is chosen on Teach
    editing: str = ""  # the scene of that talk whose network this is
    lending: str = ""  # changes whenever a scene is opened to be changed
    draft: str = ""  # the key in My networks of the changes to it, until they are saved or dropped


class Request(Struct):
    """An action, with everything that it may need. The server remembers none of it."""

    page: PageName
    action: dict[str, Any] | None = None  # None only asks for the view
    work: Work | None = None  # None on arrival, when `params` say what to open
    params: dict[str, str] = {}  # of the address
    state: dict[str, Any] = {}  # the page's own, by the name of its class
    fields: dict[str, str] = {}  # what has been put into the page's forms
    records: dict[str, str | None] = {}  # of the browser's storage; None where there is none
    lists: dict[str, dict[str, str]] = {}  # all records under a prefix, without their `code`
    # The scenes that the presenter has yet to get, most urgent first, by the version of its talk.
    lacking: dict[str, list[int]] = {}
    tab: str = ""  # a random name, by which jobs know who is watching
    base: str = ""  # the app's address, as the browser sees it
    now: int = 0  # by the browser's clock, in milliseconds
    is_poll: bool = False  # the last reply asked for this request
    is_direct: bool = True  # it came by POST, not through Streamlit
    is_embedded: bool = False  # the stage stands alone in somebody else's page


class Part(Struct):
    """Something that the browser draws, such as a stage, in the slot that has its key."""

    kind: Literal[
        "stage",
        "presenter",
        "editor",
        "explain",
        "chart",
        "slides",
        "countdown",
        "round-picture",
        "welcome",
        "text-slide",
    ]
    key: str  # the browser keeps one for each
    content: dict[str, Any]
    packed: dict[str, str] = {}  # more content, bulky and already in JSON


class File(Struct):
    name: str
    base64: str


class View(Struct):
    html: str = ""
    parts: list[Part] = []
    examples: str = ""  # for the picker, in JSON
    example: str | None = None  # that the open network is, if it is untouched
    file: File | None = None  # to be saved
    answer: Any = None  # for whoever sent the action, such as a dialog


class UndoStep(Struct):
    """What the browser adds to a history. Undo sends it back as `restore KIND`."""

    history: str  # its kind, and then the record's name if there is one
    snapshot: str


class Reply(Struct):
    work: Work
    params: dict[str, str]  # the page's part of the address
    address: dict[str, str] | None = {}  # the open network's part; a page sets None to hide it
    state: dict[str, Any] = {}
    cleared: list[str] = []  # the names of fields whose text the browser is to forget
    view: View = field(default_factory=View)
    reads: list[str] = []  # the records and lists that this page needs
    writes: dict[str, str | None] = {}  # None removes a record
    undo: UndoStep | None = None
    refusal: str = ""  # why the action was not carried out
    notice: str = ""  # what was wrong with the address; it stays until the next action
    note: str = ""  # a confirmation, which goes by itself
    go: PageName | None = None
    is_new_place: bool = False  # the browser's Back is to return to the address before
    on_leaving: dict[PageName, Any] = {}  # an action to send first, on the way to that page
    poll: float = 0  # seconds after which to ask again
