# The Markov cluster algorithm (van Dongen 2000), at the program's defaults. It takes no seed.
defaults: [command, _self_]
name: mcl
program: mcl
arguments: ["{graph}", --abc, -I, "{inflation}", -te, "{threads}", -o, "{output}"]
graph: {delimiter: tab}
output: {format: lines}
inflation: 2.0  # larger values give smaller communities
weighted: ${weighted}
