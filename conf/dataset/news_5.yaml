# Similar newsgroup posts; the truth is their five topics.
name: news_5
kind: file
credit: "Yen et al. 2007"
family: groups
weighted: false
file:
  path: real/news_5/news_5cl1_0.1.gml
  sha256: 5e1c6ee33c7b57facf89c865596e735f6f85b044568cd0323a2ebb77efc90643
  url: https://raw.githubusercontent.com/vlivashkin/community-graphs/e282fe406e8b0c7b09a1d0c59af95632b8757b31/gml_graphs/newsgroup_0.1/news_5cl1_0.1.gml
truth:
  attribute: gt
