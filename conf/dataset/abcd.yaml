# The ABCD benchmark, from the package abcd-graph and at its defaults. Its communities do not overlap.
name: abcd
kind: abcd
credit: "model of Kamiński, Prałat, Théberge 2021"
n: 1000
xi: 0.25              # the share of a vertex's edges that are placed without regard to communities
degree_exponent: 2.5  # from 2 to 3
min_degree: 5
max_degree: 30
size_exponent: 1.5    # from 1 to 2
min_size: 20
max_size: 250
outliers: 0           # vertices in no community
seed: ${seed}         # null stands for 0
