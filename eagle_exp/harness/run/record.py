"""`run.json`: what made a run, and whether its files are still as they were written."""

import json
from pathlib import Path
from typing import Any

import yaml

from ...atomic import write_text
from ...datasets.download import checksum

RECORD, RESULT, METRICS = "run.json", "result.json", "metrics.json"
CONFIG, LOG = "config.yaml", "run.log"

LACKS_FIGURES = "lacks_figures"  # a key of the record, until they are in place
_SAFE = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_object(path: Path) -> dict[str, Any]:
    """Return the mapping in a JSON or YAML file, or an empty one if it is missing or damaged."""
    try:
        data = path.read_bytes()
        value = yaml.load(data, _SAFE) if path.suffix == ".yaml" else json.loads(data)
    except (OSError, ValueError, yaml.YAMLError):
        return {}
    return value if isinstance(value, dict) else {}


def read_record(folder: Path) -> dict[str, Any]:
    record = read_object(folder / RECORD)
    return record if "fingerprint" in record and isinstance(record.get("files"), list) else {}


def holds_run(folder: Path) -> bool:
    return (folder / RECORD).exists() or (folder / RESULT).exists()


def stored_config(config: dict[str, Any]) -> dict[str, Any]:
    """Leave out the default dataset where a file of the user's took its place."""
    return config | ({"dataset": None} if config["input"] else {})


def write_trail(folder: Path, config: dict[str, Any], log: str) -> None:
    """Write what a job leaves whether or not it succeeds."""
    text = yaml.safe_dump(stored_config(config), sort_keys=False, allow_unicode=True)
    write_text(folder / CONFIG, text)
    write_text(folder / LOG, log)


def seals(draft: Path) -> dict[str, Any]:
    """Return the names, sizes and checksums that `damage` later compares the files with."""
    sizes = sizes_in(draft)
    return {
        "files": sorted([RECORD, *sizes]),
        "sizes": sizes,
        "sha256": {name: checksum(draft / name) for name in (RESULT, METRICS)},
    }


def sizes_in(folder: Path) -> dict[str, int]:
    return {file.name: file.stat().st_size for file in sorted(folder.iterdir())}


def damage(folder: Path, every_file: bool = False) -> str | None:
    """Say what is wrong with a run's numbers, or with `every_file` with any of its files."""
    if not (record := read_record(folder)):
        return f"{RECORD} is {'damaged' if (folder / RECORD).exists() else 'missing'}"
    for name in record["files"] if every_file else (RESULT, METRICS):
        if not (path := folder / str(name)).is_file():
            return f"{name} is missing"
        if name not in (RESULT, METRICS):
            whole = path.stat().st_size >= record.get("sizes", {}).get(name, 0)
        elif stated := record.get("sha256", {}).get(name):
            whole = checksum(path) == stated
        else:  # the first release kept no checksums
            whole = "eq" in read_object(path)
        if not whole:
            return f"{name} is damaged"
    return "its figures were not drawn" if every_file and record.get(LACKS_FIGURES) else None
