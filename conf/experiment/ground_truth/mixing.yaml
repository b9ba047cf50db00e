# @package _global_
# Accuracy against the mixing of generated graphs.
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
      dataset.mu: 0.1,0.3,0.5,0.6,0.7
      method: eagle,eagle_plus,newman,cpm,leiden
      refine: "false,true"
      seed: range(3)
