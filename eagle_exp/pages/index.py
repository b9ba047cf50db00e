"""index.html: a sweep's answer, its tables and plots, and then its single runs."""

import json
import re
from typing import Any, NamedTuple

from .page import page


class Sheet(NamedTuple):
    """A table. Each cell is a mapping with text, deviation, best, tuned, marks and page."""

    title: str
    titles: list[str]
    sections: list[list[list[dict[str, Any]]]]
    is_number: list[bool]
    notes: list[str]
    files: dict[str, str]  # the same table in other formats, by the format's name


class Runs(NamedTuple):
    columns: list[str]
    rows: list[list[Any]]
    links: list[str | None]


def index_page(
    title: str, answers: list[Sheet], sheets: list[Sheet], plots: dict[str, str], runs: Runs
) -> str:
    """Return the page. `plots` has a title for each image."""
    data = {
        "answers": [sheet._asdict() for sheet in answers],
        "sheets": [sheet._asdict() for sheet in sheets],
        "plots": list(plots.items()),
        **runs._asdict(),
    }
    return page("index", title, data, ["index"])


def files_of(text: str) -> list[str] | None:
    """Return the tables and images that an index names, or None if the text is no index."""
    found = re.search(r'<script id="data" type="application/json">(.*?)</script>', text, re.S)
    try:
        data = json.loads(found[1] if found else "")
        sheets = [*data.get("answers", []), *data.get("sheets", [])]
        tables = [name for sheet in sheets for name in sheet["files"].values()]
        return [*tables, *(str(name) for name, _ in data["plots"])]
    except (ValueError, KeyError, TypeError, AttributeError):
        return None
