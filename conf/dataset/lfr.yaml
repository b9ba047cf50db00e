# A generated benchmark with planted overlapping communities. Sweep it as dataset.mu=0.1,0.3,0.5.
name: lfr
kind: lfr
credit: "model of Lancichinetti, Fortunato 2009"
n: 1000
mean_degree: 20
max_degree: 50
mu: 0.3              # the share of a vertex's edges that leave its communities
degree_exponent: 2   # degrees follow a power law with this exponent
size_exponent: 1     # and so do the sizes of communities
min_size: 20
max_size: 50
overlapping: 100     # vertices in several communities
memberships: 2       # the communities of each such vertex
seed: ${seed}        # null stands for 0
