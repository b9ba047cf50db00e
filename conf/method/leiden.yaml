name: leiden
_target_: eagle_exp.leiden
seed: ${seed}
weighted: ${weighted}
directed: ${directed}
