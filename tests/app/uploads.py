"""Files to upload, and short ways to work a draft."""

import json
from pathlib import Path

from pnc.formats import link
from tests.app.browser import Tab

DATA = Path(__file__).parents[1] / "data"
FILE, VALUES = "Network or scenario file", "Table of values (optional)"
LINKS = FILE, "links.csv", b"from,to\nP,Q\nQ,R\n"
TABLE = VALUES, "values.csv", b"id,value\nP,5\nS,2\n"
REPEATED = FILE, "twice.csv", b"from,to,weight\nP,Q,1\nP,Q,3\n"
SURVEY = (
    FILE,
    "c.csv",
    b"Name,Friend 1,Friend 2\nAda,Robert,Cyrus\nRobert,Adda,\nCyrus,Robret,Ada\n",
)
CLEAN_SURVEY = FILE, "c.csv", b"Name,Friend 1,Friend 2\nAda,Bo,Cy\nBo,Ada,\nCy,Bo,Ada\n"
PAY_ROWS = """Marca temporal;Nombre;Edad;Amigo 1;Amigo 2;¿Cuánto pagarías?
12/03/2025 10:10:00;Lucía;19;Martín;Sofía;5
12/03/2025 10:11:00;Martín;20;Lucia;Iñaki;8
12/03/2025 10:12:00;Sofía;19;Lucía;Álvaro;2,5
12/03/2025 10:13:00;Iñaki;21;Martín;Noelia;10
12/03/2025 10:14:00;Álvaro;22;Sofi;Noelia;4
12/03/2025 10:15:00;Noelia;19;Iñaki;Álvaro;7
12/03/2025 10:16:00;Pablo;19;Nadie;;3
12/03/2025 10:17:00;Rosario;20;Nadie;;1
"""
PAY_SURVEY = FILE, "pay.csv", PAY_ROWS.encode("cp1252")
PAY_ANSWERS = "¿Cuánto pagarías? (5; 8; 2,5; …)", "It means nobody", "Yes, merge them"
PRICES = VALUES, "prices.csv", "Nombre;Precio\nLucía;1\nMartín;2\nRosario;9\n".encode()
EXAMPLE = tuple("ABCDEF")
USE, APART = "Use this network", "No, keep them apart"


def give(tab, *files):
    for each in files:
        if not tab.html.select("input[type=file]"):
            tab.press("Upload")
        tab.upload(*each)
    return tab


def drafted(*files, server=None):
    return give(Tab("/build", server=server), *files)


def used(*files):
    tab = drafted(*files)
    tab.press(USE)
    return tab


def intrinsic(tab):
    return tab.scenario.market.total_intrinsic


def names(tab):
    return tab.scenario.market.names


def shown_names(tab):
    return sorted(each.get_text() for each in tab.html.select(".pnc-names bdi"))


def stored(tab):
    return [link.decode(json.loads(text)["code"]).market for text in tab.storage.values()]


def is_untouched(tab):
    return (names(tab), intrinsic(tab), tab.storage, tab.histories) == (EXAMPLE, 0, {}, {})


def set_role(tab, column, role):
    tab.enter(f"Role of column {column}", role)


def rename(tab, old, new):
    tab.enter("Name", old)
    tab.enter("Should be", new)
    return tab.press("Rename")


def undo(tab, correction):
    tab.do(json.loads(tab.html.find(attrs={"aria-label": f"Undo {correction}"})["data-pnc-send"]))


def box(tab, label):
    return next(each.input for each in tab.html("label") if each.get_text() == label)


def tick(tab, label, value):
    tab.do(json.loads(box(tab, label)["data-pnc-send"]) | {"value": value})


def paying(*files_after_each_answer):
    tab = drafted(PAY_SURVEY)
    for label, files in zip(PAY_ANSWERS, files_after_each_answer, strict=True):
        give(tab, *files).press(label)
    return tab


def titles(tab):
    return [each.get_text() for each in tab.html.select(".pnc-column-title")]
