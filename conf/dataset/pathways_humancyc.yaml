# Human protein interactions; the truth is known pathways.
name: pathways_humancyc
kind: file
credit: "PC12 (humancyc), as prepared by AdaPPI 2022"
suite: test
family: complexes
weighted: false
file:
  path: real/pathways_humancyc/pc12_attr_sim.txt
  sha256: 961e1e8850b7382ebce54900a104bc782236493aa25b9845611a30035ab0b467
  url: https://raw.githubusercontent.com/aI-area/AdaPPI/95362e0e748e856069b8b6a3b9551b8f99aafff7/dataset/PC12/humancyc/pc12_attr_sim.txt
truth:
  credit: "PC12 (humancyc), as prepared by AdaPPI 2022"
  file:
    path: real/pathways_humancyc/golden_standard_pathway.txt
    sha256: 424efb99ab59db48ddbe8ed090bf912194d2684c98b2d088db17a2ae2a4e2426
    url: https://raw.githubusercontent.com/aI-area/AdaPPI/95362e0e748e856069b8b6a3b9551b8f99aafff7/dataset/PC12/graph_data_humancyc/golden_standard_pathway.txt
