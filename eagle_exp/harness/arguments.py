"""From the command line as people type it to arguments that Hydra accepts."""

import datetime
import itertools
import re
from dataclasses import dataclass, field
from pathlib import Path

from hydra.core.override_parser.types import Quote, QuotedString

from ..errors import InputError
from ..locations import CONF, choices

_OVERRIDE = re.compile(r"(~|\+{0,2})[A-Za-z_][\w./@-]*=|~[\w./@-]+$")
_FLAGS_WITH_VALUE = {"--cfg", "-c", "--package", "-p", "--config-path", "-cp", "--config-name"}
_FLAGS_WITH_VALUE |= {"-cn", "--config-dir", "-cd", "--info", "-i"}
_ONLY_SHOWING = {"--help", "-h", "--hydra-help", "--version", "--cfg", "-c", "--info", "-i"}
_ONLY_SHOWING |= {"--shell-completion", "-sc"}
_OUTPUT_KEYS = ("output", "hydra.run.dir", "hydra.sweep.dir")
_TEXT_KEYS = {"truth", "focus", "read.delimiter", "read.comment", "read.decimal", "read.sheet"}
_TEXT_KEYS |= {"read.member", "read.label", "compare.delimiter"}


@dataclass
class Command:
    flags: list[str] = field(default_factory=list)
    overrides: list[str] = field(default_factory=list)
    output: Path | None = None
    experiments: list[str] = field(default_factory=list)

    @property
    def only_shows(self) -> bool:
        return any(flag.partition("=")[0] in _ONLY_SHOWING for flag in self.flags)

    def launches(self, output: Path) -> list[tuple[list[str], Path]]:
        """Return Hydra's arguments and the output folder of each launch.

        Several experiments are launched one by one: swept, their own grids and launchers would
        be ignored.
        """
        launches = []
        for name in self.experiments or [""]:
            folder = output / Path(name).name if len(self.experiments) > 1 else output
            own = [f"experiment={name}"] * bool(name) + [f"output={quoted(str(folder))}"]
            launches.append(([*own, *self.overrides, *self.flags], folder))
        return launches


def parse(arguments: list[str]) -> Command:
    command, inputs = Command(), []
    sweeping = is_sweep(arguments)
    for before, argument in itertools.pairwise(["", *arguments]):
        key, _, value = argument.partition("=")
        if argument.startswith("-") or before in _FLAGS_WITH_VALUE:
            command.flags.append(argument)
        elif not _OVERRIDE.match(argument) or _is_file(argument):
            inputs.append(argument)
        elif key == "input" and value != "null":
            inputs += _items(value, sweeping)
        elif key in _OUTPUT_KEYS:
            command.output = Path(_items(value, False)[0]).expanduser() if value != "null" else None
        elif key == "experiment" and value != "null":
            command.experiments = [part for name in value.split(",") for part in _parts(name)]
        elif key in _TEXT_KEYS and value != "null":
            texts = _items(value, sweeping and key in ("truth", "focus"))
            command.overrides.append(f"{key}={','.join(map(quoted, texts))}")
        else:
            command.overrides.append(argument)
    if inputs:
        _check_inputs(inputs, command.overrides, sweeping)
        command.overrides.insert(0, f"input={','.join(map(quoted, inputs))}")
    return command


def is_sweep(arguments: list[str]) -> bool:
    return bool({"-m", "--multirun"} & set(arguments))


def quoted(text: str) -> str:
    """Return a value that Hydra and OmegaConf take as plain text."""
    text = re.sub(r"(\\*)\$\{", r"\1\1\\${", text)
    return str(QuotedString(text, Quote.single).with_quotes())


def fresh_output() -> Path:
    """Make a folder that no other run has taken, even in the same second."""
    day, time = datetime.datetime.now().strftime("%Y-%m-%d %H-%M-%S").split()
    for suffix in itertools.chain([""], map("-{}".format, itertools.count(2))):
        try:
            (folder := Path("outputs", day, time + suffix)).mkdir(parents=True)
            break
        except FileExistsError:
            continue
    return folder


def _is_file(text: str) -> bool:
    try:
        return Path(text).expanduser().is_file()
    except (OSError, RuntimeError):
        return False


def _items(value: str, sweeping: bool) -> list[str]:
    """Split a sweep's value at its commas, unless they are quoted or part of a file's name."""
    if _is_file(value):
        return [value]
    items = re.findall(r"""'[^']*'|"[^"]*"|[^,]+""", value) if sweeping else [value]
    return [item[1:-1] if re.fullmatch(r"""(['"]).*\1""", item) else item for item in items]


def _parts(experiment: str) -> list[str]:
    """An experiment that is a folder stands for all the files in it."""
    if (CONF / "experiment" / experiment).is_dir():
        return [f"{experiment}/{part}" for part in choices(f"experiment/{experiment}")]
    return [experiment]


def _check_inputs(inputs: list[str], overrides: list[str], sweeping: bool) -> None:
    if any(override.startswith("dataset=") for override in overrides):
        raise InputError(f"give a dataset or a file, not both ({inputs[0]!r} is taken as a file)")
    if len(inputs) > 1 and not sweeping:
        raise InputError(f"{len(inputs)} files given ({', '.join(inputs)}); add -m to run on each")
    if inputs[0] in choices("dataset") and not _is_file(inputs[0]):
        raise InputError(f"no file {inputs[0]!r}; for the dataset, write dataset={inputs[0]}")
