# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_16809036
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_16809036/16809036.edges
  sha256: bbd3f8539732423bba16763f4c00238ca240adfccd0431e14d9257bf8e3742e7
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/16809036.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_16809036/16809036.circles
    sha256: 4670b9a927e616438dd7377656858ee2c64e5a06674719a4d5f43eaa78770d0e
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/16809036.circles
