"""The modules and libraries that a user's method imports, and whether they are still the same."""

import importlib.machinery
import importlib.metadata
import importlib.util
import os
import sys
import time
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from .checksums import file_checksum


class Imports:
    """Watches the imports of the methods that one process runs.

    Each job must record the modules that its own method imports, and no others. So when the method
    changes, the user's modules are put aside, and the next method imports its own copies.
    """

    def __init__(self) -> None:
        self._before: set[str] | None = None
        self._packages, self._began = frozenset[str](), 0.0
        self._shelved: dict[frozenset[str], dict[str, ModuleType]] = {}
        self._loaded: dict[tuple[frozenset[str], str], str | None] = {}

    def begin(self, functions: Iterable[str]) -> None:
        """Start a job whose method consists of the functions with these dotted names."""
        self._before = self._before or set(sys.modules)
        self._began = time.time()
        packages = frozenset(name.partition(".")[0] for name in functions)
        if packages != self._packages:
            self._shelved[self._packages] = {
                name: sys.modules.pop(name) for name in self._reloadable()
            }
            sys.modules.update(self._shelved.pop(packages, {}))
            self._packages = packages

    def seen(self) -> dict[str, Any]:
        """Return each module's path and checksum as it was loaded, and each library's version."""
        modules: dict[str, Any] = {}
        libraries: dict[str, str | None] = {}
        for name, file in self._new().items():
            top = name.partition(".")[0]
            providers = _libraries_with(top, file)
            libraries |= {library: version_of(library) for library in providers}
            if top in self._packages or _is_users(file) or not providers:
                modules[name] = {"path": str(file), "sha256": self._as_loaded(file)}
        return {"modules": modules, "imported": libraries}

    def _reloadable(self) -> list[str]:
        """Return the modules that are safe to import again: the user's own, in pure Python."""
        new = [(name, name.partition(".")[0], file) for name, file in self._new().items()]
        fixed = {top for _, top, file in new if file.suffix != ".py" or _libraries_with(top, file)}
        return [name for name, top, _ in new if top not in fixed]

    def _new(self) -> dict[str, Path]:
        files = {}
        for name, module in list(sys.modules.items()):
            top = name.partition(".")[0]
            if top != "eagle_exp" and (top in self._packages or name not in (self._before or ())):
                # Plain access to an attribute would set off a lazy module's import.
                with suppress(AttributeError, KeyError, TypeError):
                    file = Path(object.__getattribute__(module, "__dict__")["__file__"])
                    if not _is_pythons(top, file) and not top.startswith("__") and file.is_file():
                        files[name] = file.absolute()
        return files

    def _as_loaded(self, file: Path) -> str | None:
        if (key := (self._packages, str(file))) not in self._loaded:
            edited_since = self._began < file.stat().st_mtime <= time.time()
            self._loaded[key] = "edited while it ran" if edited_since else file_checksum(file)
        return self._loaded[key]


@cache
def version_of(library: str) -> str | None:
    """Return an installed library's version, without importing it."""
    if library == "python":
        return "{}.{}".format(*sys.version_info)
    try:
        return importlib.metadata.version(library)
    except importlib.metadata.PackageNotFoundError:
        return None


def edited_module(modules: Mapping[str, Mapping[str, str]]) -> str | None:
    """Return the file of a module that an import would now find changed. None is imported.

    The bytecode of changed modules is dropped: Python trusts it if size and time are the same.
    """
    files = {name: _located(name) or Path(then["path"]) for name, then in modules.items()}
    edited = [
        file for name, file in files.items() if file_checksum(file) != modules[name]["sha256"]
    ]
    for file in edited:
        with suppress(OSError):
            Path(importlib.util.cache_from_source(file)).unlink()
    if edited and edited[0].is_relative_to(Path.cwd()):
        return os.path.relpath(edited[0])
    return str(edited[0]) if edited else None


def _located(name: str) -> Path | None:
    top, *inner = name.split(".")
    with suppress(ImportError, ValueError, KeyError):
        spec = importlib.util.find_spec(top)
        for part in inner:
            places = list(spec.submodule_search_locations or ()) if spec else []
            spec = importlib.machinery.PathFinder.find_spec(part, places)
        if spec and spec.has_location and spec.origin:
            return Path(spec.origin)
    return None


def _is_users(file: Path) -> bool:
    return {"site-packages", "dist-packages"}.isdisjoint(file.parts)


def _is_pythons(top: str, file: Path) -> bool:
    within = top in sys.stdlib_module_names or file.is_relative_to(Path(os.__file__).parent)
    return within and _is_users(file)


def _libraries_with(module: str, file: Path) -> list[str]:
    if version_of(module):
        return [module]
    return [] if _is_users(file) else list(_providers().get(module, []))


@cache
def _providers() -> Mapping[str, list[str]]:
    return importlib.metadata.packages_distributions()
