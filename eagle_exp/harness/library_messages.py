"""The one place that matches on a library's messages, where it gives nothing else."""

import difflib
import re

from hydra.errors import MissingConfigException

from ..locations import choices

_MOST_LISTED = 20


def is_missing_glyph(warning: Warning | str) -> bool:
    """Say whether matplotlib warns of letters that its font lacks."""
    return bool(re.match(r"Glyph \d+|Matplotlib currently does not support", str(warning)))


def unknown_option(key: str) -> str:
    if key.startswith("method."):
        return f"unknown option {key!r}; to pass it to the method anyway, write +{key}=VALUE"
    return f"unknown option {key!r}; eagle-exp --help lists the options"


def hydra_reason(error: Exception) -> str:
    """Return one line for what Hydra or OmegaConf says in many."""
    text = str(error).strip() or str(error.__cause__ or type(error).__name__)
    if isinstance(error, MissingConfigException) and error.options:
        group, _, name = str(error.missing_cfg_file).rpartition("/")
        known = sorted({*error.options, *choices(group)})
        extra = "; Slurm needs the extra [slurm]" if name.startswith("submitit") else ""
        if len(known) > _MOST_LISTED and (close := difflib.get_close_matches(name, known)):
            return f"unknown {group} {name!r}; did you mean {' or '.join(close)}?"
        return f"unknown {group} {name!r}; choose from {', '.join(known)}{extra}"
    if key := re.match(r"Could not override '([^']+)'", text):
        return unknown_option(key[1])
    if values := re.match(r"Ambiguous value for argument '(.+)'", text):
        return f"{values[1]} is a sweep; add -m"
    return f"cannot read the options: {text.splitlines()[0]}"
