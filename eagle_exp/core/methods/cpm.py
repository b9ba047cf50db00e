"""Clique percolation."""

from ..cliques.maximal import CliqueSearch, maximal_cliques
from ..cliques.percolation import new_flood, percolate
from ..jit.kernels import run
from ..structures.network import Network
from ..structures.sets import Sets


def cpm_cover(network: Network, search: CliqueSearch) -> Sets:
    cliques = maximal_cliques(network, search)
    if not len(cliques):
        return cliques
    flood = new_flood(cliques.offsets, cliques.members, network.n)
    run(percolate, flood, search.k, label="Percolating", total=len(cliques))
    return Sets.from_labels(flood.label[cliques.owners], cliques.members)
