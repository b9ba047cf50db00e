# Facebook friendships. It has far more maximal cliques than the limits allow.
name: facebook
kind: file
credit: "McAuley, Leskovec 2012"
file:
  path: snap/facebook.txt
  sha256: f41c026ed8af3cc3359f1ca5573d0605fb09ae0eefa34544b820fd8c6e2ef296
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/data/SNAP/facebook_combined.txt
