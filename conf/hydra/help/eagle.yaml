app_name: eagle-exp
header: ""
footer: ""
template: |-
  eagle-exp finds overlapping and hierarchical communities in networks.

  Examples
    eagle-exp                                      run the paper's small example, offline
    eagle-exp "my network.csv" k=3                 run EAGLE on a file of your own
    eagle-exp "my network.csv" method=eagle_plus   let the method choose the scale
    eagle-exp "my network.csv" method=eagle_plus n_communities=5 attributes=people.csv
    eagle-exp dataset=word_association focus=LION  run on a dataset, and zoom in on a vertex
    eagle-exp -m dataset=karate,football method=eagle,newman,cpm k=3,4,5,6 output=DIR
    eagle-exp -m experiment=real method=eagle_plus,infomap output=DIR
    eagle-report DIR --all                         report on every job in a folder
    eagle-paper DIR                                redraw the paper's figures, and check its claims

  Options are written key=value. With -m, a list such as k=3,4 runs once for each value.

  The network
    FILE or input=FILE     an edge list, table, matrix or graph file; with -m also nets/*.csv
    dataset=NAME           one of the named networks below
    weighted=true          use the weights of the edges
    directed=true          use the directions of the edges
    two_mode=true          the two columns hold two kinds of vertices, such as authors and papers
    min_weight=W           drop the edges that are lighter than W
    read.values=features   link each row of measurements to its nearest; or distances, similarities
    read.neighbours=K      how many of them, and read.metric=NAME by which distance
    read.split=";"         read a list in a cell, such as the authors of a paper
    read.where.wave=2      keep only the rows with this value in a column
    read.KEY=VALUE         say how to read the file; the keys are format, encoding, delimiter,
                           header, columns, comment, decimal, skip, sheet, member, label, max_bytes

  The method
    method=NAME            one of the methods below; the default is eagle
    n_communities=N        ask for N communities; n_communities=truth asks for the true number
    scale=fine             take eagle_plus's fine or broad communities, instead of its guess
    known=FILE             let the groups of some vertices choose the scale; examples=FILE has whole groups
    stability=10           rerun without some vertices, to see which communities recur
    runs=8                 let eagle_plus take the consensus of 8 seeds
    min_size=3             leave smaller communities out of the answer
    k=4                    the smallest clique that counts
    seed=N                 break ties at random, instead of by the names of the vertices
    refine=true            move vertices between communities to shorten the description length
    hierarchy=significant  divide a community only if the division stands out from chance
    hierarchy.max_depth=N  build at most N levels
    subordinate=exact      with too many cliques: drop those whose vertices all lie in larger ones
    cliques=greedy         with far too many cliques: grow just one from each vertex
    method=file method.path=FILE   score communities that another program found
    method.KEY=VALUE       an option for the methods that have it; method.slpa.t=30 is for slpa alone

  Comparing methods, with -m
    tune=k,method.KEY      give each method its best values of these keys; the default is k
    select=eq              choose them by eq, compression or truth
    metrics.NAME=my_module.my_function   add a metric of your own

  Variants of EAGLE; each also takes your own function, as in similarity=my_module.my_function
    leaves=ego             start from ego networks, or from the communities in a file
    similarity=cosine      join by cosine or jaccard, instead of the paper's modularity
    quality=NAME           cut by partition_density, overlapping_modularity or description_length

  What the communities mean
    attributes=FILE        find the values that go with each community, from a table or GMT file
    truth=FILE             compare with known communities; a vertex attribute's name works too
    compare.KEY=VALUE      say how to read and score the truth; the keys are format, delimiter,
                           header, columns, min_size, vertices, duplicates

  The output
    output=DIR             the folder for the results; a sweep into the same folder resumes
    overwrite=true         replace the results that are there
    focus=VERTEX           list this vertex's communities, and zoom the figures in on it
    figures=false          draw no figures; formats=png writes only that format
    explorer=false         write no report.html
    graphml=true           write graph.graphml, for Cytoscape and Gephi

  Limits for each job
    max_seconds=S  max_memory_gb=G  max_cliques=N  max_clique_members=N  max_leaves=N
    threads=N

  Choices
  $APP_CONFIG_GROUPS
  --cfg job prints the whole config, and --hydra-help lists Hydra's own flags.
