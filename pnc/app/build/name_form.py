"""The fields under Correct a name, and what they do to a draft."""

from pnc.app.build.draft import Draft
from pnc.app.build.reading import read
from pnc.app.shared.context import Context
from pnc.editing import checked_name
from pnc.files import Opened
from pnc.model.errors import PncError, quoted

NAME, NEW_NAME = "old name", "new name"


def enter_name(context: Context, draft: Draft, is_nobody: bool = False) -> None:
    """Rename the person whom the form names, or take their name for a word that means nobody."""
    typed = context.request.fields
    outcome, name = read(context, draft), typed.get(NAME, "")
    if not name:
        raise PncError("Under Correct a name, choose whose name it is.")
    if not isinstance(outcome, Opened) or name not in outcome.scenario.market.names:
        raise PncError(f"Nobody is called {quoted(name)}.")
    if is_nobody:
        words = {name}  # as the file spells it
        for old, new in reversed(draft.renames):
            if new in words:
                words.add(old)
        draft.nobody += sorted(words)
    elif (new_name := checked_name(typed.get(NEW_NAME, ""))) != name:
        draft.renames.append((name, new_name))
    context.reply.cleared = [NAME, NEW_NAME]
