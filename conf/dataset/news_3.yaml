# Similar newsgroup posts; the truth is their three topics.
name: news_3
kind: file
credit: "Yen et al. 2007"
family: groups
weighted: false
file:
  path: real/news_3/news_3cl1_0.1.gml
  sha256: 17790427cf312192e2ff710e9bd854cfdac5479674249104740f8b25d92ad7d1
  url: https://raw.githubusercontent.com/vlivashkin/community-graphs/e282fe406e8b0c7b09a1d0c59af95632b8757b31/gml_graphs/newsgroup_0.1/news_3cl1_0.1.gml
truth:
  attribute: gt
