"""Sweep folders with chosen numbers, laid out as the first release wrote them."""

import hashlib
import json
import random

import yaml

WITH_K = ("eagle", "cpm")


def job(dataset, method, options=(), *, k=None, seed=None, failure=None, data=None, **metrics):
    """Describe a job. `options` are its overrides, and `data` its input's checksum."""
    basic = {"communities": 3, "eq": 0.4, "overlapping_vertices": 1, "seconds": 0.5}
    metrics = {key: value for key, value in (basic | metrics).items() if value is not ...}
    labels = {"dataset": dataset, "method": method, "k": k, "seed": seed}
    return labels, dict(options), failure, data, metrics


def store(root, jobs, typed=True):
    """Add a sweep to a folder. Unless `typed`, the options came from a config file."""
    tickets = root / f"jobs/20260101-000000-{len(list(root.glob('jobs/*'))):06}"
    tickets.mkdir(parents=True)
    for number, (labels, options, failure, data, metrics) in enumerate(jobs):
        name = (
            "run-"
            + hashlib.sha256(repr([labels, options, data, metrics]).encode()).hexdigest()[:12]
        )
        overrides = [f"{key}={json.dumps(value)}" for key, value in options.items()]
        ticket = {"run": name, "labels": labels, "overrides": overrides * typed}
        (tickets / f"{number}.json").write_text(json.dumps(ticket))
        (run := root / "runs" / name).mkdir(parents=True, exist_ok=True)
        (run / "config.yaml").write_text(yaml.safe_dump(_config(labels, options)))
        (run / "run.log").write_text("a log")
        if failure:
            outcome = dict(zip(("status", "reason"), failure, strict=True))
            (tickets / f"{name}.failure.json").write_text(json.dumps(outcome))
            continue
        record = {"fingerprint": name, "input_sha256": data, "files": ["result.json"]}
        for file, content in (("metrics", metrics), ("run", record), ("result", {"eq": 0})):
            (run / f"{file}.json").write_text(json.dumps(content))
    return root


def _config(labels, options):
    seed, k = labels["seed"], labels["k"]
    config = {"input": None, "truth": None, "seed": seed, "k": k or 4, "weighted": False}
    config["compare"] = {"min_size": 1}
    config["hierarchy"] = {"stop": options.get("hierarchy", "paper"), "max_depth": None}
    if config["hierarchy"]["stop"] == "significant":
        config["hierarchy"] |= {"rewirings": 10, "min_z": 3.0, "min_gain": 0.05}
    config["dataset"] = {"name": labels["dataset"]} | (
        {"seed": seed} if labels["dataset"] == "lfr" else {}
    )
    config["method"] = {"name": labels["method"]} | ({"k": k} if k else {})
    config["method"] |= {} if seed is None else {"seed": seed}
    for key, value in options.items():
        group, _, name = key.rpartition(".")
        if key != "hierarchy":
            (config[group] if group else config)[name] = value
    return config


def crowd(networks, methods, seeds=2):
    """Return jobs with every metric, in which later methods tend to do worse."""
    pick, jobs = random.Random(0), []
    for network in networks:
        name, options = (
            ("lfr", {"dataset.mu": network}) if isinstance(network, float) else (network, {})
        )
        for place, method in enumerate(methods):
            for k in (3, 4) if method in WITH_K else [None]:
                for seed in range(seeds):
                    keys = ["onmi", "f1", "omega", "finest_onmi", "compression", "eq", "coverage"]
                    metrics = {key: 0.7 - 0.04 * place + 0.3 * pick.random() for key in keys}
                    metrics |= {"communities": pick.randrange(20_000), "depth": pick.randrange(9)}
                    metrics |= {"seconds": 1500 * pick.random() ** 6, "hierarchy_seconds": 1.0}
                    jobs.append(job(name, method, options, k=k, seed=seed, **metrics))
    return jobs
