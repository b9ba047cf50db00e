"""A result saved from Python."""

import json
import os
from dataclasses import replace
from typing import Any

import numpy as np

from ..atomic import whole_folder, write_text
from ..errors import InputError, flag
from ..interpretation.frames import catalogue_for
from ..metrics.comparison import compare
from ..results.catalogue import Catalogue
from ..results.hierarchy import Hierarchy, root_of
from ..results.result import Result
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
    """Write a result to a folder, with the lists and tables that a run writes.

    `load_result` opens it again, and docs/outputs.md describes the files. Either all of them are
    written, or none.

    Args:
        result: A result or a hierarchy. A hierarchy is saved as a result whose `communities` are
            its top level.
        folder: The folder, which is made if it does not exist. Other files in it are left alone.
        graph: The network. Labels, evidence, strengths and the overlap tables need it.
        truth: Known communities, as any cover. They add the best matches to the tables. They also
            add the scores of `compare` to the metrics, in place of scores of the same names.
        overwrite: Replace a result that was saved in this folder before.
        attributes: The attributes of the vertices, as for `enrichment`. They need `graph`. By
            default, the graph's own attributes are used.

    Raises:
        InputError: A file is in the way, or a vertex name or a parameter would not come back the
            same. Names may be text, numbers or tuples of them.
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
    tree = replace(found._tree(), leading=None)
    return Result(
        method="hierarchy",
        parameters={},
        vertices=tuple(tree.names),
        communities=tree.cover(tree.top),
        eq=float(np.nan_to_num(tree.eq[0])),
        hierarchy=root_of(tree),
        weighted=tree.weighted,
    )
