# Human protein interactions; the truth is known pathways.
name: pathways_pid
kind: file
credit: "PC12 (pid), as prepared by AdaPPI 2022"
suite: test
family: complexes
weighted: false
file:
  path: real/pathways_pid/pc12_attr_sim.txt
  sha256: ab6b82f059fae04fce00c4e23cef291d8ba9937d460cbb617a5c8e8ff6ba6a56
  url: https://raw.githubusercontent.com/aI-area/AdaPPI/95362e0e748e856069b8b6a3b9551b8f99aafff7/dataset/PC12/pid/pc12_attr_sim.txt
truth:
  credit: "PC12 (pid), as prepared by AdaPPI 2022"
  file:
    path: real/pathways_pid/golden_standard_pathway.txt
    sha256: 9ab84f85d534bb8b1928941372f840c534a9bf8963c457193731da6d5c57a639
    url: https://raw.githubusercontent.com/aI-area/AdaPPI/95362e0e748e856069b8b6a3b9551b8f99aafff7/dataset/PC12/graph_data_pid/golden_standard_pathway.txt
