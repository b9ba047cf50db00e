"""From the command line as people type it to flags and overrides that Hydra accepts.

Hydra parses all that it can. What is left is to let paths and names hold any characters.
"""

import argparse
import re
from dataclasses import dataclass, field
from typing import Any, NoReturn

from ..errors import InputError
from ..locations import CONF, choices
from .overrides import as_text, is_file, items, matching_files, parses, quoted

_OVERRIDE = re.compile(r"(~|\+{0,2})[A-Za-z_][\w./@-]*=|~[\w./@-]+$")
_FUNCTION = re.compile(r"(choice|range|sort|shuffle|glob)\(.*\)")
_OUTPUT_KEYS = ("output", "hydra.run.dir", "hydra.sweep.dir")
_SWEPT_TEXT = {"truth", "attributes", "leaves", "focus", "method.path", "method.program"}
_SWEPT_TEXT |= {"known", "examples"}
_ONE_TEXT = {"read.delimiter", "read.comment", "read.decimal", "read.sheet", "read.member"}
_ONE_TEXT |= {"read.label", "read.split", "compare.delimiter", "method.delimiter"}
_ALSO_BARE = {"values", "neighbours", "metric", "split"}  # short for read.values, and so on
_SWITCHES = {"weighted", "directed", "two_mode", "refine"}
_SWITCHES |= {"overwrite", "figures", "explorer", "graphml"}

_SWITCH = {"action": "store_true"}
_INFO = ("all", "config", "defaults", "defaults-tree", "plugins", "searchpath")
_FLAGS: dict[str, tuple[str, dict[str, Any]]] = {
    "--multirun -m": ("Run every combination of the values.", _SWITCH),
    "--run -r": ("Run one job. This is the default.", _SWITCH),
    "--help -h": ("Show examples and the options.", _SWITCH),
    "--hydra-help": ("Show these flags.", _SWITCH),
    "--version": ("Show the version.", _SWITCH),
    "--cfg -c": ("Show the config instead of running.", {"choices": ("job", "hydra", "all")}),
    "--resolve": ("With --cfg, fill in the interpolations.", _SWITCH),
    "--package -p": ("With --cfg, show only this part.", {}),
    "--info -i": (
        "Show where configs come from.",
        {"nargs": "?", "const": "all", "choices": _INFO},
    ),
    "--config-dir -cd": ("Also look for configs in this folder.", {}),
    "--config-path -cp": ("Look for configs in this folder, instead of in ours.", {}),
    "--config-name -cn": ("Start from this config, instead of from config.yaml.", {}),
    "--experimental-rerun": ("Run a config that Hydra has pickled.", {}),
    "--shell-completion -sc": ('Install completion: eval "$(eagle-exp -sc install=bash)"', _SWITCH),
}


class FlagParser(argparse.ArgumentParser):
    """The flags of a Hydra application. Hydra's own parser is private, and fails on Python 3.14."""

    def __init__(self) -> None:
        super().__init__(add_help=False)
        self.add_argument("overrides", nargs="*", help="Options, as key=value.")
        for names, (text, options) in _FLAGS.items():
            self.add_argument(*names.split(), help=text, **options)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; write options as key=value, as eagle-exp --help shows")


@dataclass
class ParsedArguments:
    flags: argparse.Namespace
    overrides: list[str] = field(default_factory=list)
    experiment: str | None = None  # as typed: a name, a list or a glob

    @property
    def only_shows(self) -> bool:
        names = ("help", "hydra_help", "cfg", "info", "shell_completion", "resolve")
        return any(getattr(self.flags, name) for name in names)


def parse(arguments: list[str]) -> ParsedArguments:
    for index, argument in enumerate(arguments):
        _refuse_unknown_flag(argument, arguments[index + 1 :])
    arguments = [f"./{word}" if _is_dashed_file(word) else word for word in arguments]
    flags = FlagParser().parse_intermixed_args(arguments)
    command, inputs = ParsedArguments(flags), dict[str, str]()
    may_sweep = flags.multirun or any(
        re.match(r"\+*(experiment|hydra\.mode)=", argument) for argument in flags.overrides
    )
    for argument in flags.overrides:
        if argument.partition("=")[0] in _ALSO_BARE and not is_file(argument):
            argument = f"read.{argument}"
        name, _, value = argument.partition("=")
        key = name.lstrip("+")
        if not _OVERRIDE.match(argument) or is_file(argument):
            inputs |= {file: quoted(file) for file in matching_files(argument) or [argument]}
        elif key in _OUTPUT_KEYS:
            command.overrides.append(f"output={value if value == 'null' else as_text(value)}")
        elif key == "experiment" and value != "null":
            command.experiment = value
        elif key in ("tune", "formats") and not value.startswith("["):  # a list, and no sweep
            command.overrides.append(f"{name}=[{value if value != 'null' else ''}]")
        elif key.startswith(("metrics.", "read.where.")) and not name.startswith("~"):
            command.overrides.append(f"++{key}={_value(key, value, may_sweep)}")
        elif (
            (key in ("known", "examples") and re.fullmatch(r"(\d+|null)(,(\d+|null))*", value))
            or value == "null"
            or name.startswith("~")
            or _FUNCTION.fullmatch(value)
        ):
            command.overrides.append(argument)
        elif key == "input":
            for item in items(value) if may_sweep else [value]:
                files = [] if "${" in item else matching_files(item.strip("'\""))
                inputs |= {file: quoted(file) for file in files} or {item: as_text(item)}
        else:
            command.overrides.append(f"{name}={_value(key, value, may_sweep)}")
    if inputs:
        _check_inputs(list(inputs), command.overrides, may_sweep)
        command.overrides.insert(0, f"input={','.join(inputs.values())}")
    return command


def experiment_parts(experiment: str) -> list[str]:
    """An experiment that is a folder stands for all the files in it."""
    if (CONF / "experiment" / experiment).is_dir():
        return [f"{experiment}/{part}" for part in choices(f"experiment/{experiment}")]
    return [experiment]


def _value(key: str, value: str, may_sweep: bool) -> str:
    key = re.sub(r"^method\.\w+\.(path|program)$", r"method.\1", key)  # aimed at one method
    if key == "method.path":  # with a file of the user's, that would be the unused dataset's name
        value = value.replace("${dataset.name}", "{dataset}")
    is_odd = (not value.isascii() and value[0] not in "[{") or is_file(value)
    if key in _ONE_TEXT:
        return as_text(value)
    if key in _SWEPT_TEXT or (is_odd and not parses(value)):
        return ",".join(
            item if item == "null" else as_text(item)
            for item in (items(value) if may_sweep else [value])
        )
    return value


def _is_dashed_file(argument: str) -> bool:
    return argument.startswith("-") and "." in argument and is_file(argument)


def _refuse_unknown_flag(argument: str, rest: list[str]) -> None:
    """Answer `--k 3` with `k=3`."""
    flag, equals, value = argument.partition("=")
    if not re.fullmatch(r"--?[A-Za-z][\w.-]*", flag) or _is_dashed_file(argument):
        return
    known = " ".join(_FLAGS).split()
    if flag in known or (len(flag) > 4 and any(name.startswith(flag) for name in known)):
        return
    if not equals:
        follows = rest and not re.match(r"-\D", rest[0]) and not _OVERRIDE.match(rest[0])
        value = rest[0] if follows else "true"
    key = flag.lstrip("-").replace("-", "_")
    if key in _SWITCHES and value not in ("true", "false"):
        value = "true"
    raise InputError(f"unknown flag {flag}; write {key}={value}, as eagle-exp --help shows")


def _check_inputs(inputs: list[str], overrides: list[str], may_sweep: bool) -> None:
    if any(override.startswith("dataset=") for override in overrides) and not may_sweep:
        raise InputError(
            f"give a dataset or a file, not both ({inputs[0]!r} is taken as a file); with -m, each "
            "gets a run"
        )
    if len(inputs) > 1 and not may_sweep:
        named = ", ".join(inputs[:4]) + ", ..." * (len(inputs) > 4)
        raise InputError(f"{len(inputs)} files given ({named}); add -m to run on each")
    if inputs[0] in choices("dataset") and not is_file(inputs[0]):
        raise InputError(f"no file {inputs[0]!r}; for the dataset, write dataset={inputs[0]}")
