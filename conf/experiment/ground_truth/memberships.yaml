# @package _global_
# Accuracy against the communities of each overlapping vertex.
defaults:
  - override /dataset: lfr
  - override /hierarchy: significant

figures: false
explorer: false
compare:
  min_size: 3

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset.memberships: 2,4,6,8
      method: eagle,eagle_plus,newman,cpm,leiden
      refine: "false,true"
      seed: range(3)
