# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_134943586
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_134943586/134943586.edges
  sha256: 93f9e437cb4aee9c37fe99d399e740e649d6da50108b8cdbb344da884f8998f6
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/134943586.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_134943586/134943586.circles
    sha256: 946f2af38ef508673cd8ac7ae1bd6bd9d3672f80a569fecdfa3ef30ca9cba98b
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/134943586.circles
