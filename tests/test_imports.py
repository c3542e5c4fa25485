from graphlib import TopologicalSorter
from importlib import import_module

import grimp

TABLES = ("pnc.formats", "pnc.lessons", "pnc.networks", "pnc.strategies")


def test_no_modules_import_each_other_in_a_circle():
    """import-linter compares siblings, so it misses a circle through a package's __init__.py."""
    graph = grimp.build_graph("pnc", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    for package in TABLES:  # these import their entries by name, which grimp cannot see
        imports[package] |= {f"{package}.{name}" for name in import_module(package)._MODULES}
    TopologicalSorter(imports).prepare()  # raises a CycleError that lists the circle
