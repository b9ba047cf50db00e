"""Imports go only upward in this list."""

import ast

import pytest

from helpers import ROOT

CORE = ["jit", "structures", "statistics", "results", "cliques", "joining", "hierarchy"]
CORE += ["refinement", "scales", "methods"]
ORDER = [
    "data",
    *(f"core.{name}" for name in CORE),
    "metrics",
    "interpretation",
    "store",
    "plots",
    "pages",
    "harness",
]
BELOW_ALL = {"arrays", "errors", "locations", "palette", "threads", "__version__"}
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
    assert [path.name for path in PACKAGE.glob("core/*.py")] == ["__init__.py"]


@pytest.mark.parametrize("folder", ORDER[:-1])
def test_no_folder_imports_a_later_one(folder):
    imported = list(imports_of(folder))
    ours = {".".join(n[1 : 2 + (n[1] == "core")]) for n in imported if n[0] == "eagle_exp"}
    assert ours and ours <= {*ORDER[: ORDER.index(folder) + 1], *BELOW_ALL}
    libraries = {name[0] for name in imported}
    assert "hydra" not in libraries
    assert folder == "plots" or "matplotlib" not in libraries
