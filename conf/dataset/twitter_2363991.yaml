# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_2363991
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_2363991/2363991.edges
  sha256: 4bdce8331455f1f395ae7815c0ad6a82574cb1aa04c514ff7b24b1c58441236f
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/2363991.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_2363991/2363991.circles
    sha256: 44798254bc24820e2926a265aaa8077c18f10f09275f8dd4ebf04cb4831b1244
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/2363991.circles
