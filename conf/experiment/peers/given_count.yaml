# @package _global_
# The suite, for the methods that can be told the true number of communities.
defaults:
  - /experiment/real
  - _self_

n_communities: truth
cliques: greedy  # so that EAGLE finishes on the dense networks too

hydra:
  sweeper:
    params:
      method: eagle_plus,eagle,newman,leiden
      seed: range(2)
