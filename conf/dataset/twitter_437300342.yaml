# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_437300342
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_437300342/437300342.edges
  sha256: 2f4de8cf76fb1653e9734686873110500ed745217e40b5871338bb9c3ab0f206
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/437300342.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_437300342/437300342.circles
    sha256: 45d04ff3424c5f4a66de543c01547a59a698ad4e8796b76dc6a6791c01cd0fe6
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/437300342.circles
