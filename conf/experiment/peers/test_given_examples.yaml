# @package _global_
# The test suite, for the methods that can be told three whole groups.
defaults:
  - /experiment/real_test
  - _self_

examples: 3
cliques: greedy  # so that EAGLE finishes on the dense networks too

hydra:
  sweeper:
    params:
      method: eagle_plus,eagle,newman
      seed: range(2)
