"""GEXF 1.1 to 1.3."""

from pnc.formats import writers
from pnc.formats.columns import check_attributes
from pnc.formats.draft import Draft, take_label
from pnc.formats.format import Format, Writer
from pnc.formats.graphs.xml import Element, root_name, walk
from pnc.formats.options import ReadOptions


def recognises(data: bytes) -> bool:
    return root_name(data) == "gexf"


def read(data: bytes, options: ReadOptions) -> Draft:
    draft = Draft("GEXF", default_weight=True)
    titles: dict[tuple[str, str], str] = {}  # by the attribute's class and id
    domain = declared = ""  # the class and title of the attribute being declared
    weights: list[str] = []  # of the open edge: one for each period, in a dynamic graph
    parents: set[str | None] = set()

    def on_tag(tag: str, element: Element, parent: Element) -> None:
        nonlocal domain, declared
        given, owner = element.attributes, element.owner
        if tag == "attvalue" and owner:
            key, value = given.get("for", given.get("id", "")), given.get("value", "")
            title = titles.get((owner.tag, key), key)
            if owner.tag == "edge" and title.casefold() == "weight":
                weights.append(value)
                draft.check_rows(len(weights))
            elif owner.data.setdefault(title, value) != value:
                owner.data[title] = f"{owner.data[title][:100]} and {value}"  # changes over time
            check_attributes(len(owner.data))
        elif tag == "/edge":
            draft.directed |= given.get("type") == "directed"
            if time := given.get("timestamp") or given.get("start"):
                element.data["time"] = time
            a, b = given.get("source", ""), given.get("target", "")
            for weight in weights or [given.get("weight", "")]:
                element.data["weight"] = weight
                draft.add_link(a, b, element.data, element.line)
            weights.clear()
        elif tag == "/node":
            label = given.get("label") or take_label(element.data)
            draft.add_node(given.get("id", ""), label, element.data)
            parents.update((given.get("pid"), owner.attributes.get("id") if owner else None))
        elif tag == "graph":
            draft.directed = given.get("defaultedgetype") == "directed"
        elif tag == "attributes":
            domain = given.get("class", "node")
        elif tag == "attribute":
            key = given.get("id", "")
            declared = titles[domain, key] = given.get("title", key)
            check_attributes(len(titles))
        elif tag == "/default" and domain == "node":
            draft.node_columns[declared].default = element.text.strip()
        elif tag == "/default" and domain == "edge":
            title = "weight" if declared.casefold() == "weight" else declared
            draft.link_columns[title].default = element.text.strip()

    walk(data, on_tag)
    draft.box_unless_linked({place for key, place in draft.places.items() if key in parents})
    return draft


FORMAT = Format("GEXF", recognises, read, (Writer("GEXF", "network.gexf", writers.gexf),))
