# Enron email, dense in cliques.
name: enron
kind: file
credit: "Klimt, Yang 2004; Leskovec et al. 2009"
file:
  path: snap/enron.txt
  sha256: ea392d7a4cc24e0d43c16b078939e92aeb2950b6bbb14605dd31856a27273a82
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/data/SNAP/Email-Enron.txt
