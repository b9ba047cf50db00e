# Human protein interactions; the truth is known pathways.
name: pathways_panther
kind: file
credit: "PC12 (panther), as prepared by AdaPPI 2022"
suite: test
family: complexes
weighted: false
file:
  path: real/pathways_panther/pc12_attr_sim.txt
  sha256: 81c3dcc41d15c2c1ed80eec1ed281c8712e1dede4a42933c6bd3467630d2479f
  url: https://raw.githubusercontent.com/aI-area/AdaPPI/95362e0e748e856069b8b6a3b9551b8f99aafff7/dataset/PC12/panther/pc12_attr_sim.txt
truth:
  credit: "PC12 (panther), as prepared by AdaPPI 2022"
  file:
    path: real/pathways_panther/golden_standard_pathway.txt
    sha256: 2dac54256255405195c6784200f04e5389392d81a6ae48c7dada28d3844d286a
    url: https://raw.githubusercontent.com/aI-area/AdaPPI/95362e0e748e856069b8b6a3b9551b8f99aafff7/dataset/PC12/graph_data_panther/golden_standard_pathway.txt
