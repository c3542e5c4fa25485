"""Actions: the functions that a request can call."""

import inspect
from collections import defaultdict
from collections.abc import Callable
from typing import Any, ClassVar, Concatenate, ParamSpec

import msgspec

from pnc.app.shared.context import Context
from pnc.model.errors import PncError

P = ParamSpec("P")
_KINDS: dict[str, dict[str, type["Action"]]] = defaultdict(dict)  # by name, then by feature


class Action(msgspec.Struct, tag_field="do"):
    """The name and arguments of something to do. Amounts are text, as they were typed."""

    function: ClassVar[Callable[..., None]]

    def apply(self, context: Context) -> None:
        type(self).function(context, *msgspec.structs.astuple(self))


def action(name: str) -> Callable[[Callable[Concatenate[Context, P], None]], Callable[P, Action]]:
    """Let requests call a function by this name, with arguments that fit its annotations.

    The function makes its change, or raises a `PncError`, which discards all that it has done.
    Calling the decorated function, without the context, gives an `Action` for a control to send.
    """

    def register(function: Callable[..., None]) -> type[Action]:
        _, *parameters = inspect.signature(function).parameters.values()
        fields = [
            (
                each.name,
                each.annotation,
                msgspec.NODEFAULT if each.default is each.empty else each.default,
            )
            for each in parameters
        ]
        kind: Any = msgspec.defstruct(function.__name__, fields, bases=(Action,), tag=name)
        kind.function = function
        return _KINDS[name].setdefault(_feature(function), kind)

    return register


def read_action(context: Context, content: dict[str, Any]) -> Action:
    """The action that a request holds. Where two features have its name, the page's own wins."""
    if not (kinds := _KINDS.get(str(content.get("do")))):
        raise PncError("This page asked for something that the server does not know. Reload it.")
    kind = kinds.get(_feature(context.page.draw)) or next(iter(kinds.values()))
    return msgspec.convert(content, kind)


def _feature(function: Callable[..., object]) -> str:
    return function.__module__.removeprefix("pnc.app.").partition(".")[0]
