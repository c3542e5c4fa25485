"""A class's survey, and searching what PNC makes of it for the real names."""

import base64
import io
import re
import zipfile
from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

from pnc.files import open_bytes
from pnc.formats import ReadOptions, link

FILE = """Timestamp,Your name,Friend 1,Friend 2
3/4/2026 10:00:11,Annabel Okafor,Bartholomew,Maximilián
3/4/2026 10:01:11,Bartholomew,Annabel Okafor,Perpetua
3/4/2026 10:02:11,Maximilián,Annabel Okafor,
3/4/2026 10:03:11,Perpetua,Ignatius,Annabel Okafor
3/4/2026 10:04:11,Ignatius,Perpetua,
""".encode()
SURVEY = replace(open_bytes(FILE, "", ReadOptions()).scenario, title="Annabel's year").placed()
EVERYBODY = {"annabel", "okafor", "bartholomew", "maximili", "perpetua", "ignatius"}


def real_names_in(content):
    """Those in a text or a file, also within a zip, a data address or a share link."""
    if isinstance(content, bytes) and content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        parts = (part for name in archive.namelist() for part in (name, archive.read(name)))
        return set().union(*map(real_names_in, parts))
    text = content.decode(errors="replace") if isinstance(content, bytes) else str(content)
    pictures = re.findall(r"data:image/svg\+xml;base64,([\w+/=]+)", text)
    codes = re.findall(r"\bs=(1\.[\w-]{20,})", text)
    hidden = [*map(base64.b64decode, pictures), *(link.decode(each).market.names for each in codes)]
    text = f"{text}{hidden}".lower()
    return {each for each in EVERYBODY if each in text}


def linked(address):
    return link.decode(parse_qs(urlsplit(address).query)["s"][0])


def names_by_position(scenario):
    return dict(zip(scenario.positions, scenario.market.names, strict=True))
