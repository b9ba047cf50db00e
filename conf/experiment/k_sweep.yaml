# @package _global_
# How the threshold k changes EAGLE and clique percolation.
figures: false

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset: karate,football,dip_core,word_association,cond_mat
      method: eagle,cpm,newman
      k: 3,4,5,6
