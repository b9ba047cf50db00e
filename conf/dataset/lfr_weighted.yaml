# LFR graphs with weights on the edges. Run it with weighted=true. lfr.yaml has the other keys.
defaults: [lfr, _self_]
name: lfr_weighted
weighted: true
weight_mu: 0.1          # the share of a vertex's weight that leaves its communities
strength_exponent: 1.5  # a vertex's whole weight is its degree to this power
