# A social network of dolphins.
name: dolphins
kind: file
credit: "Lusseau et al. 2003"
file:
  path: classic/dolphins.gml
  sha256: 58ce901a69d090fbbc205f49878576ff138fc64036bad0a259cb1c2ddeb36325
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/data/dolphins.gml
