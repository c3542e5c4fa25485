"""The browser's code, joined into one script and one style sheet. There is no build step."""

import importlib.util
import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
# A wheel carries app.py, pages/ and assets/ inside the package; a clone has them beside it.
SITE = _PACKAGE / "site" if (_PACKAGE / "site").is_dir() else _PACKAGE.parent
ASSETS = SITE / "assets"

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "([^"]+)";$', re.M)
_EXPORT = re.compile(r"^export ((?:const|class|function|async function) (\w+))", re.M)


@cache
def script(entry: str) -> str:
    """vis-network, then the module at assets/`entry` after all that it imports.

    Neither an inline component nor a file on a USB stick can fetch modules, so each becomes a
    scope of its own in one script. Only named imports and exported declarations are understood.
    """
    scopes: dict[Path, str] = {}

    def include(path: Path) -> str:
        def imported(match: re.Match[str]) -> str:
            return f"const {match[1]} = {include((path.parent / match[2]).resolve())};"

        name = "module_" + re.sub(r"\W", "_", path.relative_to(ASSETS.resolve()).as_posix())
        if path not in scopes:
            source = _IMPORT.sub(imported, path.read_text(encoding="utf-8"))
            exports = ", ".join(match[2] for match in _EXPORT.finditer(source))
            body = _EXPORT.sub(r"\1", source)
            scopes[path] = f"const {name} = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();"
        return name

    include((ASSETS / entry).resolve())
    return "\n".join([_vis_network(), *scopes.values()])


@cache
def styles(*folders: str) -> str:
    paths = (path for folder in folders for path in sorted((ASSETS / folder).glob("*.css")))
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def _vis_network() -> str:
    spec = importlib.util.find_spec("pyvis")
    assert spec and spec.origin
    path = Path(spec.origin).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"
    return re.sub(r"//# sourceMappingURL=.*", ";", path.read_text(encoding="utf-8"))
