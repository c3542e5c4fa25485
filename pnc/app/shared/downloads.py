"""Files to take away. Each is made when it is asked for, after every change that came before."""

import base64
import re

from pnc.app.shared.context import Action, Context
from pnc.app.shared.messages import File


class Download(Action):
    """Its tag must begin with "download", by which the browser knows to send it only once."""

    def file(self, context: Context) -> tuple[str, bytes]:
        """Its name and content."""
        raise NotImplementedError

    def apply(self, context: Context) -> None:
        name, content = self.file(context)
        context.reply.view.file = File(name, base64.b64encode(content).decode())


def stem(title: str, otherwise: str) -> str:
    """A file's name without its extension."""
    return "-".join(re.findall(r"\w+", title.lower()))[:60] or otherwise
