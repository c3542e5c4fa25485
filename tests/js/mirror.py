"""Mirrors Python's messages and view data for `tsc`. Run `python -m tests.js.mirror`."""

import json
import pkgutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from msgspec import inspect

FOLDER = Path(__file__).parents[2] / "assets" / "types"

# assets/types/NAME.d.ts holds these and all that they mention, unless an earlier file does.
MIRRORED = {
    "views": [
        "pnc.views.graph:GraphView",
        "pnc.views.runs:RunView",
        "pnc.views.script:CoinsView",
        "pnc.views.comparison:Score",
        "pnc.views.seller:GameView",
        "pnc.app.shared.selling:SellerView",
    ],
    "classroom": [
        "pnc.app.classroom.phone:PhoneRequest",
        "pnc.app.classroom.phone:PhoneView",
        "pnc.app.classroom.room.slides:Finding",
        "pnc.app.classroom.market.picture:PictureView",
    ],
    "deck": ["pnc.views.deck:DeckView", "pnc.views.question:QuestionView"],
    "editor": [
        "pnc.editing:Edit",
        "pnc.editing:EditorMessage",
        "pnc.views.editor:EditorView",
    ],
    "explain": ["pnc.views.explain.page:Topic", "pnc.views.explain.page:ExplainView"],
    "messages": [
        "pnc.app.shared.messages:Reply",
        "pnc.app.shared.sharing:ShareView",
        "pnc.app.shared.questions:QuestionOffer",
        "pnc.app.play.exporting:ExportView",
        "pnc.views.figures:FigureKind",
        "pnc.views.figures.table_writers:TableFormat",
    ],
}

_HEADER = "// Written by `python -m tests.js.mirror` from Python's types. Change those, not this."
_PLAIN = {
    inspect.AnyType: "unknown",
    inspect.NoneType: "null",
    inspect.BoolType: "boolean",
    inspect.IntType: "number",
    inspect.FloatType: "number",
    inspect.StrType: "string",
}


def mirror(table: Mapping[str, Sequence[str]]) -> dict[str, str]:
    """The text of each file, by its name."""
    writer = _Writer()
    return {f"{name}.d.ts": writer.file(name, paths) for name, paths in table.items()}


class _Writer:
    def __init__(self) -> None:
        self.homes: dict[str, str] = {}  # the file that declares each name
        self.meanings: dict[str, object] = {}
        self.aliases: dict[str, str] = {}  # by their text, as Python forgets an alias's name

    def file(self, name: str, paths: Sequence[str]) -> str:
        self.name = name
        self.declarations: list[str] = []
        self.imports: dict[str, set[str]] = {}
        for path in paths:
            alias, meaning = path.partition(":")[2], pkgutil.resolve_name(path)
            info = inspect.type_info(meaning)
            text = self.type(info)
            if text != alias and self.is_new(alias, meaning):
                self.declarations.append(f"export type {alias} = {text};")
                if isinstance(info, inspect.UnionType | inspect.LiteralType):
                    self.aliases[text] = alias
        imports = [
            f'import type {{ {", ".join(sorted(names))} }} from "./{home}.js";'
            for home, names in self.imports.items()
        ]
        return "\n\n".join(["\n".join([_HEADER, *imports]), *self.declarations]) + "\n"

    def is_new(self, name: str, meaning: object) -> bool:
        if self.meanings.setdefault(name, meaning) != meaning:
            raise TypeError(f"Two types are called {name}.")
        if name not in self.homes:
            self.homes[name] = self.name
            return True
        if self.homes[name] != self.name:
            self.imports.setdefault(self.homes[name], set()).add(name)
        return False

    def type(self, info: inspect.Type) -> str:
        text = self.spelled_out(info)
        if alias := self.aliases.get(text):
            self.is_new(alias, self.meanings[alias])
        return alias or text

    def spelled_out(self, info: inspect.Type) -> str:
        match info:
            case inspect.Metadata():
                return self.type(info.type)
            case inspect.LiteralType():
                return " | ".join(map(json.dumps, info.values))
            case inspect.UnionType():
                return " | ".join(dict.fromkeys(map(self.type, info.types)))
            case inspect.CollectionType():
                item = self.type(info.item_type)
                return f"({item})[]" if " | " in item else f"{item}[]"
            case inspect.TupleType():
                return f"[{', '.join(map(self.type, info.item_types))}]"
            case inspect.DictType():
                return f"Record<string, {self.type(info.value_type)}>"
            case inspect.StructType(array_like=False) | inspect.TypedDictType():
                if self.is_new(info.cls.__name__, info.cls):
                    self.declarations.append(self.interface(info))
                return str(info.cls.__name__)
        if type(info) not in _PLAIN:
            raise TypeError(f"{info} has no mirror in TypeScript.")
        return _PLAIN[type(info)]

    def interface(self, info: Any) -> str:
        tagged = getattr(info, "tag_field", None)
        fields = [f"{tagged}: {json.dumps(info.tag)}"] if tagged else []
        for field in info.fields:
            name = field.encode_name
            key = name if name.isidentifier() else json.dumps(name)
            fields.append(f"{key}{'' if field.required else '?'}: {self.type(field.type)}")
        body = "".join(f"  {field};\n" for field in fields)
        return f"export interface {info.cls.__name__} {{\n{body}}}"


if __name__ == "__main__":
    files = mirror(MIRRORED)
    for old in FOLDER.glob("*.d.ts"):
        old.unlink()
    for name, text in files.items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
