# LFR graphs with directed edges. Run it with directed=true. lfr.yaml has the other keys, in which
# a degree is now an in-degree. The out-degrees are nearly equal within each community.
defaults: [lfr, _self_]
name: lfr_directed
directed: true
