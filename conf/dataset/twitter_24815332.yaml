# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_24815332
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_24815332/24815332.edges
  sha256: 30d4ddfed1b03295d6027046993334da856e8dcf66c2fc026ad34a3e51ed58a7
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/24815332.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_24815332/24815332.circles
    sha256: bbc1a70630e91363bbd9dc853723a46bb9c5a6967318175ef396172857e5c932
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/24815332.circles
