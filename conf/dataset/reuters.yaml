# News stories, each linked to its 10 nearest; the truth is their topics.
name: reuters
kind: file
credit: "graph from SDCN's repository"
suite: test
family: groups
weighted: false
file:
  path: real/reuters/reut10_graph.txt
  sha256: 9a3620080fc9f5e68bfa0d9900677f83411561bf9a454304d8c52884cb4437da
  url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/graph/reut10_graph.txt
truth:
  credit: "graph from SDCN's repository"
  file:
    path: real/reuters/reut_label.txt
    sha256: 389bb6aecf89a54552336b3b6fe41477fd16ce06848761d173f8b691a6a92874
    url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/data/reut_label.txt
