"""The former name of `maximal_cliques`."""

from .maximal import maximal_cliques

cliques_in_igraph_order = maximal_cliques
