"""Buttons, menus and fields. assets/app/controls.js listens to them.

A control that is given an action sends it, with what it holds as the action's `value`. One that is
given a name belongs to the browser, which sends its text with every request, in `fields`.
"""

from collections.abc import Iterable, Mapping
from typing import Any, Literal

import msgspec
from markupsafe import Markup

from pnc.app.shared.actions import Action
from pnc.app.shared.context import Context
from pnc.app.shared.html import Child, el
from pnc.app.shared.messages import PageName

Look = Literal["plain", "primary", "quiet", "choice", "chosen", "card", "skip"]
Icon = Literal["download", "share", "about", "undo", "play", "edit", "open", ""]


class Choice(msgspec.Struct):
    """A line of a menu. It sends an action, or opens a menu of further `choices`.

    With neither it cannot be chosen, and `about` says why.
    """

    title: str
    about: str
    action: Action | None
    current: bool = False
    choices: list["Choice"] = []


def button(
    label: str, action: Action | None, icon: Icon = "", look: Look = "plain", **attributes: object
) -> Markup:
    return el(
        "button",
        el("span", label),
        **{"type": "button", "data_pnc_send": action and _json(action)} | attributes,
        class_=f"pnc-action pnc-action-{look}",
        data_icon=icon,
    )


def download(label: str, action: Action) -> Markup:
    return button(label, action, "download")


def history_button(label: Literal["Undo", "Redo"], history: str) -> Markup:
    """The browser dims it while there is nothing to undo or redo."""
    return button(
        label, None, look="quiet", data_pnc_send=_json({"do": label.lower(), "history": history})
    )


def dialog_button(
    label: str, name: Literal["picker", "share", "about"], icon: Icon, look: Look = "plain"
) -> Markup:
    return button(label, None, icon, look, data_pnc_dialog=name, aria_haspopup="dialog")


def menu(label: str, title: str, choices: Iterable[Choice], look: Look = "plain") -> Markup:
    """A button that opens a list of choices, without asking the server."""
    listed = {"data_pnc_name": title, "data_pnc_menu": _json(list(choices))}
    return button(label, None, "open", look, aria_haspopup="dialog", **listed)


def page_link(label: str, page: PageName, look: Look = "quiet", **params: str) -> Markup:
    """Opens the page where it was left, or with `params` at the place that they name."""
    place = _json(params) if params else None
    return button(label, None, look=look, role="link", data_pnc_go=page, data_pnc_params=place)


def switches(label: str, choices: Iterable[Choice], role: str = "radio") -> Markup:
    """A row of buttons, of which those that are `current` are on."""
    listed = list(choices)
    first = next((each for each in listed if each.current), None) or next(iter(listed), None)
    buttons = (
        button(
            each.title,
            each.action,
            role=role,
            aria_checked=str(each.current).lower(),
            tabindex=0 if each is first else -1,  # one stop for Tab; the arrows reach the rest
        )
        for each in listed
    )
    group = "radiogroup" if role == "radio" else "group"
    return el("div", *buttons, class_="pnc-choose", role=group, aria_label=label)


def shifting(*children: Child) -> Markup:
    """A column of buttons that give their place to others when pressed, as in a list.

    After a press, the same spot takes no click until the result has been on screen for a moment.
    """
    return el("div", *children, class_="pnc-down pnc-shifting")


def form(action: Action, *children: Child) -> Markup:
    """Sends the action at Enter, or when its `submit` button is pressed."""
    return el("form", *children, class_="pnc-down", data_pnc_send=_json(action))


def submit(label: str, icon: Icon = "", look: Look = "primary") -> Markup:
    return button(label, None, icon, look, type="submit")


def text_field(
    label: str,
    value: str,
    target: Action | str,
    *,
    lines: int = 1,
    live: bool = False,
    show_label: bool = True,
    **attributes: object,
) -> Markup:
    """A box that sends at Enter and when it is left, or with `live` as it is typed in.

    Refused text stays in it. Put a `refusal` beside it to say why.
    """
    attributes |= _sending(target) | {"data_pnc_live": live, "autocomplete": "off"}
    if lines > 1:  # HTML drops a first line break
        return _labelled(label, show_label, "textarea", f"\n{value}", rows=lines, **attributes)
    return _labelled(label, show_label, "input", **{"type": "text"} | attributes, value=value)


def select(
    label: str,
    options: Mapping[str, str],
    chosen: str | None,
    target: Action | str,
    show_label: bool = True,
) -> Markup:
    """`options` gives the words for each value."""
    listed = [el("option", words, value=k, selected=k == chosen) for k, words in options.items()]
    if chosen not in options:
        listed.insert(0, el("option", "Choose…", value="", selected=True, disabled=True))
    return _labelled(label, show_label, "select", *listed, **_sending(target))


def checkbox(label: str, checked: bool, target: Action | str) -> Markup:
    """Its value is "on" or ""."""
    box = el("input", type="checkbox", checked=checked, **_sending(target))
    return el("label", box, label, class_="pnc-checkbox")


def file_box(
    context: Context, label: str, action: Action, hint: str = "", most_mb: int = 0
) -> Markup:
    """Sends a chosen or dropped file as the action's `name` and `value`, in Base64."""
    most = most_mb or context.services.limits.upload_mb
    box = el("input", type="file", aria_label=label, data_pnc_most_mb=most, **_sending(action))
    drop = el("span", el("u", "Choose a file"), f" or drop it here, up to {most} MB")
    return el("label", el("span", label), drop, hint and el("small", hint), box, class_="pnc-file")


def refusal(kind: Any) -> Markup:
    """Where the browser says why this action was refused, instead of at the top of the page."""
    return el("div", data_pnc_refusal=kind.__struct_config__.tag)


def _sending(target: Action | str) -> dict[str, object]:
    return {"name": target} if isinstance(target, str) else {"data_pnc_send": _json(target)}


def _labelled(label: str, shown: bool, tag: str, *children: Child, **attributes: object) -> Markup:
    control = el(tag, *children, aria_label=label, **attributes)
    return el("label", shown and el("span", label), control, class_="pnc-field")


def _json(content: object) -> str:
    return msgspec.json.encode(content).decode()
