"""The public surface, and what the docs say of it."""

import re
import subprocess
import sys
from dataclasses import fields
from importlib.metadata import packages_distributions
from pathlib import Path

import grimp

import pnc
from pnc.model.limits import PROFILES, Limits

ROOT = Path(__file__).parents[1]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_importing_loads_nothing_heavy():
    code = "import sys, pnc; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "numpy" in loaded
    assert not {"streamlit", "plotly", "pyvis", "pandas", "IPython", "networkx"} & set(loaded)


def test_every_package_that_is_imported_is_declared():
    graph = grimp.build_graph("pnc", include_external_packages=True, cache_dir=None)
    imported = {name.partition(".")[0] for name in graph.modules}
    foreign = imported - {"pnc", *sys.stdlib_module_names}
    declared = set(re.findall(r"^[\w-]+", page("requirements.txt"), re.M))
    providers = packages_distributions()
    assert "starlette" in foreign
    assert [
        name for name in foreign if not declared & {each.lower() for each in providers[name]}
    ] == []


def test_every_public_name_is_documented():
    assert [name for name in pnc.__all__ if f"`{name}" not in page("docs/library.md")] == []


def test_the_hosting_doc_states_the_limits():
    for field in fields(Limits):
        local, hosted = (getattr(PROFILES[each], field.name) for each in ("local", "hosted"))
        assert f"| `PNC_{field.name.upper()}` | {local:,} | {hosted:,} |" in page("docs/hosting.md")
