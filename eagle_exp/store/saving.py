"""A result saved from Python."""

import json
import os
from typing import Any

import numpy as np

from ..core.results.catalogue import Catalogue
from ..core.results.hierarchy import Hierarchy, root_of
from ..core.results.result import Result
from ..data.atomic import whole_folder, write_text
from ..errors import InputError, flag
from ..interpretation.frames import catalogue_for
from ..metrics.comparison import compare
from .exports import EXPORTS, exports
from .json_values import encoded
from .paths import as_path
from .results import METRICS, RESULT, result_text


def save_result(
    result: Result | Hierarchy,
    folder: str | os.PathLike[str],
    *,
    graph: Any = None,
    truth: Any = None,
    overwrite: bool = False,
    attributes: Any = None,
) -> None:
    """Write a result for `load_result`, with its lists and tables. All is written, or nothing.

    Args:
        result: A result. A hierarchy is saved as one whose `communities` are its top level.
        folder: Where to write; it is made if need be. Other files there are left alone.
        graph: The network. With it there are labels, evidence, strengths and the overlap tables.
        truth: Known communities. They add the best matches, and the scores of `compare` to the
            metrics, in place of any that the result has from another truth.
        overwrite: Replace a result that was saved there before.
        attributes: As for `enrichment`; they need `graph`. By default the graph's own serve.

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
    files = {RESULT: result_text(result)}
    if graph is not None:
        catalogue = catalogue_for(graph, result, attributes=attributes)
    elif attributes is None:
        catalogue = Catalogue(result)
    else:
        raise InputError("attributes need the network; pass graph= as well")
    metrics, matches = result.metrics, None
    if truth is not None:
        matches = catalogue.matches(truth)
        metrics = metrics | compare(result, matches.truth, graph=catalogue.graph)
    files[METRICS] = json.dumps(encoded(metrics, "metrics"), indent=2) + "\n"
    files |= exports(catalogue, matches)
    with whole_folder(path, RESULT, (RESULT, METRICS, *EXPORTS) if saved else ()) as draft:
        for name, text in files.items():
            write_text(draft / name, text)


def _as_result(found: object) -> Result:
    if isinstance(found, Result):
        return found
    if not isinstance(found, Hierarchy):
        raise InputError(f"expected a result or a hierarchy, not {type(found).__name__}")
    tree = found._numbering().tree
    top = tree.members.take(np.arange(1, 1 + tree.counts[0])).named(tree.names)
    return Result(
        method="hierarchy",
        parameters={},
        vertices=tuple(tree.names),
        communities=top,
        eq=float(np.nan_to_num(tree.eq[0])),
        hierarchy=root_of(tree),
    )
