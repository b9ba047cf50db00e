# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_144723379
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_144723379/144723379.edges
  sha256: a489550a6522370105a9c54054eefe8a59cc05a0303912db19fa76ca06166c7c
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/144723379.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_144723379/144723379.circles
    sha256: fec8cc84f8596eeef02a84a321aac9ce361dae74f534b41b412885434e7489a6
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/144723379.circles
