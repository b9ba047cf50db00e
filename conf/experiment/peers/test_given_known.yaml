# @package _global_
# The test suite, for the methods that can be told the groups of 50 vertices.
defaults:
  - /experiment/real_test
  - _self_

known: 50
cliques: greedy  # so that EAGLE finishes on the dense networks too

hydra:
  sweeper:
    params:
      method: eagle_plus,eagle,newman
      seed: range(2)
