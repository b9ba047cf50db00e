# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_34242979
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_34242979/34242979.edges
  sha256: a824fc609e690ff4a73a20c2c11f550dc64ebd8b2d571a47fe4d22595b563a48
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/34242979.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_34242979/34242979.circles
    sha256: 363e4e86e2b171c87c993c3fbd11c73dce5f15b1370a255d1527f6f143e8f2b9
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/34242979.circles
