# @package _global_
# The suite: 35 real networks with a published truth. Name the methods, as in method=mine,infomap.
defaults:
  - override /hierarchy: none

weighted: ${oc.select:dataset.weighted,false}
figures: false
explorer: false
compare:
  vertices: linked
  min_size: 3
  duplicates: false

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset: >-
        circles_1968, circles_3059, circles_345, circles_611, facebook_0, facebook_107,
        facebook_1684, facebook_1912, facebook_348, facebook_414, facebook_686, facebook_698,
        biogrid, collins, gavin, humap, krogan_core, amazon_sample, cora, dolphins_split,
        email_eu_core, eurosis, football, high_school, internet, karate, lastfm, news_3, news_5,
        olympics, polblogs, polbooks, politics_uk, usps, wiki
      method: eagle_plus,infomap,leiden
