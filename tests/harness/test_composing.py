"""Jobs are composed from templates, and must be what Hydra composes."""

import pytest
from hydra.types import RunMode
from omegaconf import OmegaConf

from eagle_exp.errors import InputError
from eagle_exp.harness.arguments import parse
from eagle_exp.harness.composing import notes_on_unread_keys
from eagle_exp.harness.hydra_app import App

from helpers import QUICK


def composed(folder, *arguments):
    command = parse(["-m", *arguments])
    launch = App(command.flags).launch(command.overrides)
    return launch, launch.jobs(lambda _: folder)


@pytest.mark.parametrize(
    "grid",
    [
        "method=eagle,infomap k=3,4 method.trials=2 read.columns=[1,2] ++extra={a:1}",
        "dataset=karate,lfr dataset.mu=0.1,0.2 seed=3 +hierarchy.note=${dataset.name}",
        "method=gce,cpm ~method.k method.output={format:lines},{first:1} +k=5",
        "method=leiden,cdlib method.epsilon=0.25 +tag=${hydra:runtime.choices.method}",
    ],
)
def test_a_job_has_the_config_that_hydra_composes_from_its_overrides(tmp_path, grid):
    launch, jobs = composed(tmp_path, *grid.split())
    assert len({str(job.config) for job in jobs}) > 1
    for job in jobs:
        config = launch.app.loader.load_configuration("config", list(job.overrides), RunMode.RUN)
        if "tag" in config:
            config.tag = config.hydra.runtime.choices.method
        keys = [key for key in config if key != "hydra"]
        literal = OmegaConf.to_container(OmegaConf.masked_copy(config, keys), resolve=True)
        assert job.config == literal | {"output": str(tmp_path)}


def test_a_key_that_no_method_has_goes_to_cdlib(tmp_path, eagle):
    _, jobs = composed(tmp_path, "method=infomap,cdlib", "method.trials=2", "method.epsilon=0.25")
    options = [
        (job.method_options.get("trials"), job.method_options.get("epsilon")) for job in jobs
    ]
    assert options == [(2, None), (None, 0.25)]
    with pytest.raises(InputError, match=r"write \+method.epsilon=VALUE"):
        composed(tmp_path, "method=eagle,cpm", "method.epsilon=0.25")
    assert "needs method.algorithm" in eagle("method=cdlib", "method.epsilon=0.25", status=1).err


@pytest.mark.parametrize(
    ("overrides", "unread"),
    [
        ("+wieghted=true", "wieghted, so it has no effect; did you mean weighted?"),
        (
            "dataset=lfr +dataset.muu=0.2",
            "dataset.muu, so it has no effect; did you mean dataset.mu?",
        ),
        (
            "+compare.minsize=3",
            "compare.minsize, so it has no effect; did you mean compare.min_size?",
        ),
        ("+repeat=1,2", "repeat, so it has no effect"),
        ("+size=3,4 k=${size}", None),
        ("+tag=a output=${tag}", None),
        ("+dataset.read.header=true ++weighted=true +method.more=1", None),
    ],
)
def test_a_key_that_nothing_reads_gets_a_note(tmp_path, overrides, unread):
    launch, jobs = composed(tmp_path, *overrides.split())
    configs = [launch.unresolved, *(job.unresolved for job in jobs)]
    notes = list(notes_on_unread_keys(configs, launch.overrides))
    assert notes == ([f"nothing reads the key {unread}"] if unread else [])


def test_runs_and_sweeps_give_that_note_once(eagle, sweep):
    assert eagle("+wieghted=true", *QUICK).err.count("note: nothing reads the key wieghted") == 1
    assert sweep("+wieghted=true", "k=3,4").err.count("note: nothing reads the key wieghted") == 1


def test_an_algorithm_and_its_options_go_to_cdlib_and_not_to_a_named_method(tmp_path):
    grid = ("method=slpa,cdlib", "method.algorithm=core_expansion", "method.tolerance=0.1")
    slpa, cdlib = composed(tmp_path, *grid)[1]
    assert slpa.config["method"] == composed(tmp_path, "method=slpa")[1][0].config["method"]
    assert (cdlib.method_name, cdlib.method_options["tolerance"]) == ("cdlib_core_expansion", 0.1)


def test_an_option_can_be_aimed_at_one_method(tmp_path):
    grid = ("method=eagle,cpm,slpa", "k=5", "method.eagle.k=3,4", "method.t=7", "method.slpa.t=9")
    jobs = composed(tmp_path, *grid)[1]
    assert {(job.method_name, job.labels["k"], job.method_options.get("t")) for job in jobs} == {
        ("eagle", 3, None),
        ("eagle", 4, None),
        ("cpm", 5, None),
        ("slpa", None, 9),
    }


@pytest.mark.parametrize(
    ("grid", "message"),
    [
        ("method=slpa method.algorithm=demon", "would change what slpa is"),
        ("method=slpa,eagle +method.algorithm=demon", "would change what slpa is"),
        ("method=slpa,cdlib method.slpa.algorithm=demon", "would change what slpa is"),
        ("method=mcl,gce method.program=x", "aim it at one, as in method.gce.program="),
        ("method=eagle,cpm method.name=x", "would change each of cpm, eagle"),
        ("method=eagle,cpm method.slap.t=3", "method.slap.t"),
        ("method=eagle,cpm method.cpm.t=3", "cpm has no option t"),
    ],
)
def test_an_option_never_changes_what_a_named_method_is(tmp_path, grid, message):
    with pytest.raises(InputError, match=message):
        composed(tmp_path, *grid.split())


def test_another_function_does_not_keep_the_name(tmp_path, eagle):
    (job,) = composed(tmp_path, "method=leiden", "method._target_=eagle_exp.infomap")[1]
    assert job.method_name == "infomap"
    assert "what slpa is" in eagle("method=slpa", "method.algorithm=demon", status=1).err
