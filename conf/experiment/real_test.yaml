# @package _global_
# The test suite: 29 more real networks, scored as the suite is. Develop a method on
# experiment=real, and run this once at the end to confirm it.
defaults:
  - /experiment/real
  - _self_

hydra:
  sweeper:
    params:
      dataset: >-
        twitter_134943586, twitter_745823, twitter_74651704, twitter_24815332, twitter_163674521,
        twitter_16809036, twitter_2363991, twitter_144723379, twitter_34242979, twitter_437300342,
        yeast_bim, human_string, human_pips, bioplex, hein, lit_bm, hi_iii, pathways_pid,
        pathways_panther, pathways_humancyc, acm, dblp_areas, dblp_sample, dblp_small_groups,
        facebook_pages, hhar, reuters, workplace, youtube_sample
      method: infomap,leiden
