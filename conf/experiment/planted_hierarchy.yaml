# @package _global_
# EAGLE and its baselines on graphs with two planted levels, scored against each level in turn.
defaults:
  - override /dataset: lfr_hierarchical

figures: false
explorer: false

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset.level: 1,2
      dataset.mu_within: 0.1,0.2,0.3,0.4
      method: eagle,newman,cpm,leiden,infomap,link_communities
      k: 3,4,5
      seed: range(2)
