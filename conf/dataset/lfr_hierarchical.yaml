# LFR graphs in which small communities lie inside large ones, their parents. lfr.yaml has the other
# keys, in which the sizes are those of the small communities.
defaults: [lfr, _self_]
name: lfr_hierarchical
credit: "model of Lancichinetti, Radicchi, Ramasco, Fortunato 2011"
mu: 0.1               # the share of a vertex's edges that leave its parents
mu_within: 0.2        # the share that leave its small communities, but stay in a parent
min_parent_size: 120
max_parent_size: 250
level: 2              # the truth: 1 for the parents, 2 for the small communities
