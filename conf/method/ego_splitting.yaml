# Ego-splitting (Epasto, Lattanzi and Paes Leme 2017), as karateclub 1.1.0 has it and at its
# defaults. That version asks for older libraries than ours, so it runs in a Python of its own.
defaults: [command, _self_]
name: ego_splitting
program: karateclub-python
arguments:
  - -c
  - |
    import sys, karateclub, networkx
    graph = networkx.empty_graph({vertices})
    graph.update(networkx.read_weighted_edgelist(sys.argv[1], nodetype=int))
    model = karateclub.EgoNetSplitter(resolution={resolution}, seed={seed})
    model.allow_disjoint = True
    model.fit(graph)
    if networkx.number_of_selfloops(graph):
        sys.exit("this karateclub adds self-loops, so it splits no vertex; install version 1.1.0")
    for vertex, labels in model.get_memberships().items():
        print(vertex, *labels)
  - "{graph}"
output: {format: lfr}
resolution: 1.0  # of the Louvain method, on the graph of split vertices
seed: ${seed}
weighted: ${weighted}
