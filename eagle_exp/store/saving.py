"""A result saved from Python."""

import json
import os
from typing import Any

from ..core.results.catalogue import Catalogue
from ..core.results.hierarchy import Hierarchy
from ..core.results.result import Result
from ..data.atomic import whole_folder, write_text
from ..data.edges import collector_paused, name_key
from ..errors import InputError, flag
from .exports import EXPORTS, exports
from .matches import best_matches, truth_within
from .results import METRICS, RESULT, result_text
from .targets import as_path
from .values import encoded


def save_result(
    result: Result | Hierarchy,
    folder: str | os.PathLike[str],
    *,
    graph: Any = None,
    truth: Any = None,
    overwrite: bool = False,
) -> None:
    """Write a result for `load_result`, with its lists and tables. All is written, or nothing.

    Args:
        result: A result. A hierarchy is saved as one whose `communities` are its top level.
        folder: Where to write; it is made if need be. Other files there are left alone.
        graph: The network. With it the tables have labels, edges and the overlapping vertices.
        truth: Known communities, for the best match of each found one.
        overwrite: Replace a result that was saved there before.

    Raises:
        InputError: A file is in the way, or a name or parameter would not come back the same.
            Names may be text, numbers or tuples of them.
    """
    result, path = _as_result(result), as_path(folder)
    if path.exists() and not path.is_dir():
        raise InputError(f"{folder} is a file; give a folder")
    if (path / "run.json").exists():  # its pages and figures would describe another result
        raise InputError(f"{folder} holds a run of eagle-exp; choose another folder")
    saved = (path / RESULT).exists()
    if not flag("overwrite", overwrite) and saved:
        raise InputError(f"{folder} holds a result; pass overwrite=True to replace it")
    with collector_paused():
        metrics = json.dumps(encoded(result.metrics, "metrics"), indent=2) + "\n"
        files = {RESULT: result_text(result), METRICS: metrics}
        catalogue = Catalogue(result, graph)
        matches = None if truth is None else best_matches(catalogue, truth_within(truth, catalogue))
        files |= exports(catalogue, matches)
    with whole_folder(path, RESULT, (RESULT, METRICS, *EXPORTS) if saved else ()) as draft:
        for name, text in files.items():
            write_text(draft / name, text)


def _as_result(found: object) -> Result:
    if isinstance(found, Result):
        return found
    if not isinstance(found, Hierarchy):
        raise InputError(f"expected a result or a hierarchy, not {type(found).__name__}")
    top = [child.members for child in found.children]
    return Result(
        method="hierarchy",
        parameters={},
        vertices=tuple(sorted(found.members, key=name_key)),
        communities=top,
        eq=found.eq or 0.0,
        hierarchy=Hierarchy(found.members, found.children, found.eq, found.z_score),
    )
