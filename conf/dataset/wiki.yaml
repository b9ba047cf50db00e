# Links between wiki pages; the truth is their categories.
name: wiki
kind: file
credit: "OpenNE's Wiki"
family: groups
weighted: false
file:
  path: real/wiki/Wiki_edgelist.txt
  sha256: 72fccd28e5a927a752b6fbf38c971884b0a783dd124c5e8e2c9e27ac7bdd84f5
  url: https://raw.githubusercontent.com/thunlp/OpenNE/7b86f4ca25fca3f441f593335fa57dc7dffb3b29/data/wiki/Wiki_edgelist.txt
truth:
  credit: "OpenNE's Wiki"
  format: pairs
  file:
    path: real/wiki/Wiki_category.txt
    sha256: 600541ba4563097b1e1796b6b0ffa110f17a0e71b1ac7e5c66dc11c512077774
    url: https://raw.githubusercontent.com/thunlp/OpenNE/7b86f4ca25fca3f441f593335fa57dc7dffb3b29/data/wiki/Wiki_category.txt
