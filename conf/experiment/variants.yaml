# @package _global_
# EAGLE with each built-in choice of its three parts, on the networks of the suite that have at
# most 1,500 leaves. Add your own function to a list, as in similarity=modularity,my_module.mine.
defaults:
  - /experiment/real
  - _self_

hydra:
  sweeper:
    params:
      dataset: >-
        facebook_0, facebook_686, facebook_698, dolphins_split, football, high_school, karate,
        news_3, polbooks
      method: eagle
      leaves: cliques,ego
      similarity: modularity,cosine,jaccard
      quality: eq,partition_density,overlapping_modularity,description_length
