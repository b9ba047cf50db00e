# Links between political blogs, directed; the truth is their leaning.
name: polblogs
kind: file
credit: "Adamic, Glance 2005"
family: groups
weighted: false
file:
  path: classic/polblogs.gml
  sha256: bd83e3dd2397a57d2252cc212524c21fee6708663136898d4ace523224bdc632
  url: https://raw.githubusercontent.com/vlivashkin/community-graphs/e282fe406e8b0c7b09a1d0c59af95632b8757b31/raw_graphs/polblogs/polblogs.gml
truth:
  attribute: value
