# The accounts that one Twitter user follows; the truth is that user's lists.
name: twitter_745823
kind: file
credit: "McAuley, Leskovec 2012"
suite: test
family: circles
weighted: false
file:
  path: real/twitter_745823/745823.edges
  sha256: 2b303c3f195fa09afa85424833e8be4ce5962f4dcb95a00ddf298f0cd393d468
  url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/745823.edges
truth:
  credit: "McAuley, Leskovec 2012"
  file:
    path: real/twitter_745823/745823.circles
    sha256: 51e2af461da7b96eaa2dba3f0b6619bb2c169ea62a41ccda8c66ae42bdd82321
    url: https://raw.githubusercontent.com/tsinghua-fib-lab/DRL-Rumor-Mitigation/16a378c7abf9b4bde41e23975034f1adb9264d56/data/twitter/745823.circles
