# @package _global_
# The suite, for the methods that can be told three whole groups.
defaults:
  - /experiment/real
  - _self_

examples: 3
cliques: greedy  # so that EAGLE finishes on the dense networks too

hydra:
  sweeper:
    params:
      method: eagle_plus,eagle,newman
      seed: range(2)
