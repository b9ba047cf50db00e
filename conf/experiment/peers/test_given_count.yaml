# @package _global_
# The test suite, for the methods that can be told the true number of communities.
defaults:
  - /experiment/real_test
  - _self_

n_communities: truth
cliques: greedy  # so that EAGLE finishes on the dense networks too

hydra:
  sweeper:
    params:
      method: eagle_plus,eagle,newman,leiden
      seed: range(2)
