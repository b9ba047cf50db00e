"""Run the peers that are no part of this package: python experiments/outside_peers.py FOLDER.

Name some of them after FOLDER to run only those. A peer that is not installed becomes a row that
says so. Which jobs run depends on the sizes of the networks, and never on the machine's speed.
"""

import math
import subprocess
import sys
import warnings
from pathlib import Path
from typing import NamedTuple

import eagle_exp as ee
from eagle_exp.datasets.named import suite

SLOW_LIMIT = 17_000  # edges


class Peer(NamedTuple):
    seeds: int = 1
    most_edges: float = math.inf  # on the suite
    most_test_edges: float = SLOW_LIMIT  # on the test suite, which has many large networks


PEERS = {
    "mcl": Peer(most_test_edges=math.inf),
    "clusterone": Peer(most_test_edges=math.inf),
    "gce": Peer(most_edges=SLOW_LIMIT),
    "slpa": Peer(seeds=2),
    "ego_splitting": Peer(),
    "oslom": Peer(most_edges=SLOW_LIMIT),
}


def main(folder: Path, names: list[str]) -> None:
    with warnings.catch_warnings(action="ignore", category=ee.Notice):
        edges = {name: ee.load_dataset(name).ecount() for name in suite() + suite(test=True)}
    for name in names or PEERS:
        peer = PEERS[name]
        for part, most in (("real", peer.most_edges), ("test", peer.most_test_edges)):
            networks = [network for network in suite(part == "test") if edges[network] <= most]
            choice = [f"seed=range({peer.seeds})", f"dataset={','.join(networks)}"]
            sweep(name, f"peers/{part}", folder / f"{name}-{part}", *choice)
        sweep(name, "peers/generated", folder / f"{name}-generated")


def sweep(method: str, experiment: str, output: Path, *more: str) -> None:
    options = [f"experiment={experiment}", f"method={method}", f"output={output}", "threads=1"]
    subprocess.run([sys.executable, "-m", "eagle_exp", "-m", *options, *more], check=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
