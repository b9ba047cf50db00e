name: cpm
_target_: eagle_exp.cpm
k: ${k}
max_cliques: ${max_cliques}
max_clique_members: ${max_clique_members}
