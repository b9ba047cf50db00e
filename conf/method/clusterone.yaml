# ClusterONE (Nepusz, Yu and Paccanaro 2012), at the program's defaults. It takes no seed.
defaults: [command, _self_]
name: clusterone
program: cluster_one.jar
arguments: [-f, edge_list, -s, "{min_size}", -d, "{min_density}", --penalty, "{penalty}",
            --max-overlap, "{max_overlap}", --num-threads, "{threads}", "{graph}"]
output: {format: lines, may_be_empty: true}
min_size: 3
min_density: auto  # 0.3 with weights; without them 0.5, or 0.6 in a graph with few triangles
penalty: 2         # the weight of unseen edges that it assumes for each vertex
max_overlap: 0.8   # communities that overlap by more are merged
weighted: ${weighted}
