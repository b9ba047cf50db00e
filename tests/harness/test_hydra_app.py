"""What users of Hydra expect, and what paths need besides."""

import datetime
import subprocess
import sys

import pytest
import yaml

from eagle_exp.harness.sweep.records import read_jobs
from eagle_exp.locations import CONF

from helpers import QUICK

TRIANGLE = "a b\nb c\na c\n"
YEAR = str(datetime.date.today().year)
FLAT = "hierarchy=none"


def labels(folder, key):
    return [job.labels[key] for job in read_jobs(folder)]


@pytest.fixture
def experiment(tmp_path, write):
    def experiment(name, text):
        (tmp_path / "conf/experiment").mkdir(parents=True, exist_ok=True)
        write(f"# @package _global_\n{text}", f"conf/experiment/{name}.yaml")
        return [f"experiment={name}", "--config-dir", "conf"]

    return experiment


@pytest.mark.parametrize(
    ("argument", "folder"),
    [
        ("++output=plus", "plus"),
        ("hydra.sweep.dir=theirs", "theirs"),
        ("output=007", "007"),
        ("output=runs/${now:%Y}", f"runs/{YEAR}"),
        ("output=é (v2), ${now:%Y}", f"é (v2), {YEAR}"),
        ("output=é/${dataset.name}", "é/schematic"),
        ("output=${hydra:runtime.choices.method}", "eagle"),
        (r"output=a\${k}", "a${k}"),
    ],
)
def test_the_output_is_hydras_to_resolve(tmp_path, eagle, sweep, argument, folder):
    sweep(argument, FLAT, output=None)
    assert labels(tmp_path / folder, "k") == [4]
    eagle(f"{argument}/one", FLAT, *QUICK)
    assert (tmp_path / folder / "one/result.json").exists()


def test_an_output_that_depends_on_the_job_makes_a_sweep_of_each(tmp_path, sweep):
    sweep("output=k${k}", "k=3,4", "method=eagle,cpm", FLAT, output=None)
    assert (labels(tmp_path / "k3", "k"), labels(tmp_path / "k4", "k")) == ([3, 3], [4, 4])


@pytest.mark.parametrize("own", ["output: own\nhydra:\n", "hydra:\n  sweep: {dir: own}\n"])
def test_an_experiment_has_its_own_output_unless_overridden(tmp_path, sweep, experiment, own):
    mine = experiment("mine", own + "  sweeper: {params: {k: '3,5'}, max_batch_size: 1}\n")
    sweep(*mine, FLAT, output=None)
    assert labels(tmp_path / "own", "k") == [3, 5]
    assert len(sweep(*mine, FLAT, "k=6").jobs) == 1


def test_experiments_by_pattern_or_list_keep_their_own_grids(tmp_path, sweep):
    small = ["dataset=karate", "method=cpm", FLAT]
    assert [job.labels["k"] for job in sweep("experiment=glob(qui*)", *small).jobs] == [3, 4]
    sweep("experiment=quick,k_sweep", *small, "output=both", output=None)
    assert labels(tmp_path / "both/quick", "k") == [3, 4]
    assert labels(tmp_path / "both/k_sweep", "k") == [3, 4, 5, 6]


def test_a_pattern_sweeps_the_files_that_match(tmp_path, write, sweep, experiment):
    (tmp_path / "nets").mkdir()
    names = ["a, b.csv", "it's ${k} [1].csv"]
    for name in (*names, "other.txt"):
        write(TRIANGLE, f"nets/{name}")
    mine = experiment("mine", "input: nets/*.csv\n")
    for arguments in (["input=nets/*.csv"], ["nets/*.csv"], mine):
        assert [job.labels["dataset"] for job in sweep(*arguments, FLAT).jobs] == names
    assert len(sweep(f"nets/{names[1]}", "k=range(3,5)", FLAT).jobs) == 2


def test_a_key_reaches_only_the_methods_that_have_it(write, sweep):
    write("1 2 3\n", "schematic (é).txt")
    jobs = sweep("method=newman,file", "method.path=${dataset.name} (é).txt", FLAT).jobs
    assert [job.metrics["communities"] for job in jobs] == [3, 1]


def test_a_primary_config_from_before_the_newer_keys_still_runs(tmp_path, write, eagle):
    old = yaml.safe_load((CONF / "config.yaml").read_text(encoding="utf-8"))
    for key in ("refine", "threads", "max_seconds", "max_memory_gb"):
        del old[key]
    del old["compare"]["vertices"]
    write(yaml.safe_dump(old), "old.yaml")
    assert "EQ 0.4779" in eagle("-cd", ".", "-cn", "old", *QUICK).out


def test_flags_and_options_come_in_any_order(eagle, write):
    write(TRIANGLE, "-odd.txt")
    shown = yaml.safe_load(eagle("k=3", "--cfg", "job", "-odd.txt", "seed=2").out)
    assert (shown["k"], shown["seed"], shown["input"]) == (3, 2, "./-odd.txt")
    assert "install=bash" in eagle("--hydra-help").out


def test_the_package_is_a_command():
    said = subprocess.check_output([sys.executable, "-m", "eagle_exp", "--version"], text=True)
    assert said.startswith("eagle-exp ")
