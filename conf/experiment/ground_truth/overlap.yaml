# @package _global_
# Accuracy against the number of overlapping vertices, of 1000.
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
      dataset.overlapping: 0,100,300,500
      method: eagle,eagle_plus,newman,cpm,leiden
      refine: "false,true"
      seed: range(3)
