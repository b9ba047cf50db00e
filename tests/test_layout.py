"""Imports go only upward in this list."""

import ast

import pytest

from helpers import ROOT

CORE = ["jit", "structures", "statistics", "cliques", "joining", "hierarchy", "refinement"]
CORE += ["scales", "variants", "methods"]
ORDER = [
    *(f"core.{name}" for name in CORE),
    "readers",
    "datasets",
    "results",
    "api",
    "metrics",
    "interpretation",
    "store",
    "plots",
    "pages",
    "harness",
]
BELOW_CORE = {"core.constants", "arrays", "errors", "threads"}
BELOW_ALL = {*BELOW_CORE, "atomic", "locations", "palette", "__version__"}
PACKAGE = ROOT / "eagle_exp"


def imports_of(folder):
    """Yield the full name of all that the folder's modules import, inside functions too."""
    for path in PACKAGE.joinpath(*folder.split(".")).rglob("*.py"):
        package = path.relative_to(ROOT).parts[:-1]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                base = package[: len(package) + 1 - node.level] if node.level else ()
                module = (*base, *filter(None, (node.module or "").split(".")))
                yield from ((*module, alias.name) for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from (tuple(alias.name.split(".")) for alias in node.names)


def test_every_folder_has_its_place():
    found = [*PACKAGE.glob("*/__init__.py"), *PACKAGE.glob("core/*/__init__.py")]
    assert {".".join(path.parent.relative_to(PACKAGE).parts) for path in found} == {*ORDER, "core"}
    assert sorted(path.name for path in PACKAGE.glob("core/*.py")) == [
        "__init__.py",
        "constants.py",
    ]


@pytest.mark.parametrize("folder", ORDER[:-1])
def test_no_folder_imports_a_later_one(folder):
    imported = list(imports_of(folder))
    ours = {".".join(n[1 : 2 + (n[1] == "core")]) for n in imported if n[0] == "eagle_exp"}
    below = BELOW_CORE if folder.startswith("core.") else BELOW_ALL
    assert ours and ours <= {*ORDER[: ORDER.index(folder) + 1], *below}
    libraries = {name[0] for name in imported}
    assert "hydra" not in libraries
    assert folder == "plots" or "matplotlib" not in libraries


def test_core_knows_no_tables_or_files():
    """Only `jit` handles paths, which are those of the kernels' own sources."""
    libraries = {name[0] for folder in CORE[1:] for name in imports_of(f"core.{folder}")}
    assert libraries.isdisjoint({"pandas", "networkx", "yaml", "csv", "json", "os", "pathlib"})
