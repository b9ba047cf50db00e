name: eagle_plus
_target_: eagle_exp.eagle_plus
k: ${k}
seed: ${seed}
weighted: ${weighted}
directed: ${directed}
scale: ${scale}
runs: ${runs}
shortest: false  # always refine, and return the cover with the shortest description
