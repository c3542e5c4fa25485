"""Files to take away. Each is made when it is asked for, after every change that came before."""

import base64
import re
from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from pnc.app.shared.actions import Action, action
from pnc.app.shared.context import Context
from pnc.app.shared.messages import File

P = ParamSpec("P")
Making = Callable[Concatenate[Context, P], tuple[str, bytes]]


def download_action(name: str) -> Callable[[Making[P]], Callable[P, Action]]:
    """Like `action`, for a function that returns a file's name and content.

    The name must begin with "download", by which the browser knows to send it only once.
    """

    def register(make: Making[P]) -> Callable[P, Action]:
        @wraps(make)
        def save(context: Context, /, *arguments: P.args, **named: P.kwargs) -> None:
            file_name, content = make(context, *arguments, **named)
            context.reply.view.file = File(file_name, base64.b64encode(content).decode())

        return action(name)(save)

    return register


def stem(title: str, otherwise: str) -> str:
    """A file's name without its extension."""
    return "-".join(re.findall(r"\w+", title.lower()))[:60] or otherwise
