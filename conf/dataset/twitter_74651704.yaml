# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_74651704
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_74651704/74651704.edges
  sha256: c1b3f5c806b104004bd139daffae6e0bbae03bc03c7b10537b0c76cb0f0dcf6d
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/74651704.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_74651704/74651704.circles
    sha256: 7b2ba41ea0969e7d0d5b06cf8d124ebcd61ee2472b83df768f44db45f7051ab3
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/74651704.circles
