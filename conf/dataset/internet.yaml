# Autonomous systems of the Internet, with a published grouping as the truth.
name: internet
kind: file
credit: "Boguna et al. 2010"
family: groups
weighted: false
file:
  path: real/internet/as.edges
  sha256: 7c6b4be75174c49a5172d4faeeb384b34d4ef692616a8b4aef2d3ba2ab0c83bd
  url: https://raw.githubusercontent.com/altsoph/community_loglike/ea8800217097575558f8bfb97f7737d12cad2339/datasets/as/as.edges
truth:
  credit: "Boguna et al. 2010"
  format: pairs
  file:
    path: real/internet/as.clusters
    sha256: 5b080da291e62968863844f2448304394b49ea6509692365ecbc84ee0e92e615
    url: https://raw.githubusercontent.com/altsoph/community_loglike/ea8800217097575558f8bfb97f7737d12cad2339/datasets/as/as.clusters
