# @package _global_
# Accuracy against k, for the methods that have one.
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
      dataset.mu: 0.1,0.3,0.5
      method: eagle,eagle_plus,cpm
      k: 3,4,5
      seed: range(3)
