"""Where the configs are: inside the installed package, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
CONF = _PACKAGE / "conf" if (_PACKAGE / "conf").is_dir() else _PACKAGE.parent / "conf"


def choices(group: str) -> list[str]:
    """Return the names in a config group, such as "dataset"."""
    paths = (CONF / group).glob("*")
    return sorted(path.stem for path in paths if path.suffix == ".yaml" or path.is_dir())
