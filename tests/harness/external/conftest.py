import hydra
import pytest
from omegaconf import OmegaConf

from eagle_exp.harness.run.fingerprint import fingerprint_of
from eagle_exp.harness.run.job import Job
from eagle_exp.harness.run.loading import load
from eagle_exp.harness.run.measuring import measured_result
from eagle_exp.harness.run.method import check_options
from eagle_exp.locations import CONF


@pytest.fixture
def job(tmp_path, monkeypatch):
    """Compose the real configs, in a working folder of the test's own."""
    monkeypatch.chdir(tmp_path)

    def job(method, *overrides, **options):
        with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
            config = hydra.compose("config", [f"method={method}", *overrides])
        config = OmegaConf.to_container(config, resolve=True)
        config["method"] |= options
        return Job(config)

    return job


@pytest.fixture
def found(job):
    """Run a job as far as its result."""

    def found(method, *overrides, **options):
        chosen = job(method, *overrides, **options)
        check_options(chosen)
        return measured_result(chosen, load(chosen).graph)

    return found


@pytest.fixture
def fingerprint(tmp_path):
    return lambda job: repr(fingerprint_of(Job(job.config, tmp_path)))
