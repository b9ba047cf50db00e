# @package _global_
# Accuracy against the mixing of generated graphs with mean degree 10.
defaults:
  - override /dataset: lfr
  - override /hierarchy: significant

figures: false
explorer: false
compare:
  min_size: 3
dataset:
  mean_degree: 10

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset.mu: 0.1,0.3,0.5,0.6
      method: eagle,eagle_plus,newman,cpm,leiden
      refine: "false,true"
      seed: range(3)
