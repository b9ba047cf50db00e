name: newman
_target_: eagle_exp.newman_fast
seed: ${seed}
weighted: ${weighted}
directed: ${directed}
