# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_163674521
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_163674521/163674521.edges
  sha256: 7de6367a2184c9588cf91cf06991ecc2c561eff916f5fa86bfe35d56fa0c23ea
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/163674521.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_163674521/163674521.circles
    sha256: f4c6e20a6e131d2e04a447d6396c3684e37f1129e4c71afc14c140e35d8aa848
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/163674521.circles
