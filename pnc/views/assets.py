"""The browser's code, joined into one script and one style sheet. There is no build step."""

import importlib.util
import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
# A wheel carries app.py, pages/ and assets/ inside the package; a clone has them beside it.
SITE = _PACKAGE / "site" if (_PACKAGE / "site").is_dir() else _PACKAGE.parent
ASSETS = SITE / "assets"

# Comments and literals, whose words are not code. A slash starts a regular expression only where
# no operand precedes it.
_NOT_CODE = re.compile(
    r"""(?P<jsdoc>/\*\*(?!/)[\s\S]*?\*/) | /\*[\s\S]*?\*/ | //.*
    | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])*' | `(?:\\[\s\S]|[^`\\])*`
    | (?:(?<=[(,=:\[!&|?>;])|(?<=\breturn))\s*/(?![*/])(?:\\.|\[(?:\\.|[^]\\\n])*]|[^/\\\n])+/""",
    re.X,
)
_IMPORT = re.compile(r'^import \{([\w$\s,]*)\} from "(\.\.?/[^"]+)";', re.M)
_EXPORT = re.compile(r"^export (?=(?:const|class|(?:async )?function\*?) ([\w$]+))", re.M)
_MODULE_SYNTAX = re.compile(
    r"(?<![\w$.])(?:import|export)(?![\w$:])|^(?!\s)(?:(?!\basync\b).)*\bawait\b", re.M
)
_JOINABLE = (
    'Write `import { a, b as c } from "./file.js";`, put `export` before a const, class or '
    "function with one name, and keep `await` inside functions."
)


class JoinError(Exception):
    """A module that would not behave the same once joined."""


@cache
def script(entry: str) -> str:
    """vis-network, then the module at assets/`entry` after all that it imports."""
    return f"{_vis_network()}\n{join_modules(ASSETS / entry)}"


def join_modules(entry: Path) -> str:
    """One script without JSDoc, in which each module is a scope of its own.

    Neither an inline component nor a file on a USB stick can fetch modules.
    """
    joiner = _Joiner()
    joiner.include(entry.resolve(), ())
    return "\n".join(joiner.scopes)


class _Joiner:
    def __init__(self) -> None:
        self.scopes: list[str] = []
        self.exports: dict[Path, list[str]] = {}

    def variable(self, path: Path) -> str:
        return f"module{list(self.exports).index(path)}_" + re.sub(r"\W", "_", path.stem)

    def include(self, path: Path, importers: tuple[Path, ...]) -> None:
        source = path.read_text(encoding="utf-8")
        code = _NOT_CODE.sub(lambda match: re.sub(".", " ", match[0]), source)
        parts, exports, copied = [], [], 0
        for keyword in _MODULE_SYNTAX.finditer(code):
            start = keyword.start()
            line = source.count("\n", 0, start)
            where = f"{path}, line {line + 1}"
            parts.append(source[copied:start])
            if match := _IMPORT.match(source, start):
                parts.append(self.binding(match, (*importers, path), where))
            elif match := _EXPORT.match(source, start):
                exports.append(match[1])
            else:
                raise JoinError(f"{where}: cannot join `{source.splitlines()[line]}`. {_JOINABLE}")
            copied = match.end()
        body = _without_jsdoc("".join([*parts, source[copied:]]))
        self.exports[path] = exports
        self.scopes.append(
            f"const {self.variable(path)} = (() => {{\n{body}\n"
            f"return {{ {', '.join(exports)} }};\n}})();"
        )

    def binding(self, statement: re.Match[str], importers: tuple[Path, ...], where: str) -> str:
        path = (importers[-1].parent / statement[2]).resolve()
        if path in importers:
            circle = " → ".join(each.name for each in (*importers[importers.index(path) :], path))
            raise JoinError(f"{where}: cannot join a circle of imports, {circle}.")
        if not path.is_file():
            raise JoinError(f"{where}: there is no file {statement[2]}.")
        if path not in self.exports:
            self.include(path, importers)
        names = [each.split() for each in statement[1].split(",") if each.strip()]
        for name, *_ in names:
            if name not in self.exports[path]:
                raise JoinError(f"{where}: {path.name} does not export {name}. {_JOINABLE}")
        bound = ", ".join(": ".join(words[::2]) for words in names)  # `a as b` becomes `a: b`
        return f"const {{ {bound} }} = {self.variable(path)};"


def _without_jsdoc(source: str) -> str:
    return _NOT_CODE.sub(lambda match: " " if match["jsdoc"] else match[0], source)


@cache
def styles(*folders: str) -> str:
    paths = (path for folder in folders for path in sorted((ASSETS / folder).glob("*.css")))
    joined = "\n".join(path.read_text(encoding="utf-8") for path in paths)
    # On one line and without comments, as Streamlit searches all of it for every page.
    return re.sub(r"\s*\n\s*", " ", re.sub(r"/\*.*?\*/", "", joined, flags=re.S))


def plotly_script() -> str:
    return _shipped("plotly", "package_data/plotly.min.js")


def _vis_network() -> str:
    source = _shipped("pyvis", "lib/vis-9.1.2/vis-network.min.js")
    return re.sub(r"//# sourceMappingURL=.*", ";", source)


def _shipped(package: str, path: str) -> str:
    return shipped_path(package, path).read_text(encoding="utf-8")


def shipped_path(package: str, path: str) -> Path:
    """A file inside an installed package, which is not imported."""
    spec = importlib.util.find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent / path
