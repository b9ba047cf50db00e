# @package _global_
# The built-in methods on the test suite.
defaults:
  - /experiment/real_test
  - _self_

max_cliques: 100000  # a tenth of the default, so that EAGLE and CPM give up soon on dense networks

hydra:
  sweeper:
    params:
      method: eagle_plus,eagle,cpm,newman,leiden,infomap
      seed: range(3)
