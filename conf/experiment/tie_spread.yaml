# @package _global_
# How much the order of ties matters, over 20 orders.
figures: false
explorer: false

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset: karate,football,word_association,cond_mat
      method: eagle,newman
      k: 3,4
      seed: range(20)
