# A social network of Last.fm users, with 18 published classes as the truth.
name: lastfm
kind: file
credit: "Rozemberczki et al. (karateclub)"
family: groups
weighted: false
file:
  path: real/lastfm/edges.csv
  sha256: 4a6f555d2ccbbbaf1aa4f46b10b0e612aa515730a513d3e1ac951e1e4dcd733c
  url: https://raw.githubusercontent.com/benedekrozemberczki/karateclub/cb46a91df8dcbeb2570debcf6a9d0c518107a2de/dataset/node_level/lastfm/edges.csv
truth:
  credit: "Rozemberczki et al. (karateclub)"
  format: pairs
  file:
    path: real/lastfm/target.csv
    sha256: 91f19215f6eca8321feec038bd32900cf13fd4f7e041a9976cf202807c72ac16
    url: https://raw.githubusercontent.com/benedekrozemberczki/karateclub/cb46a91df8dcbeb2570debcf6a9d0c518107a2de/dataset/node_level/lastfm/target.csv
