# Papers, linked by shared authors; the truth is their fields.
name: acm
kind: file
credit: "graph from SDCN's repository"
suite: test
family: groups
weighted: false
file:
  path: real/acm/acm_graph.txt
  sha256: 54529a64f7b2cd373b3cee450afec900bcf34de3dfb87fe436552efe48b15c87
  url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/graph/acm_graph.txt
truth:
  credit: "graph from SDCN's repository"
  file:
    path: real/acm/acm_label.txt
    sha256: a1637c25de4e946d027f131cc02a2f8cae268ac8488fc12fa22e9b275603ead3
    url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/data/acm_label.txt
