# Zachary's karate club, numbered from 1; the truth is the two clubs after the split.
name: karate
kind: famous
famous: Zachary
credit: "Zachary 1977"
family: groups
weighted: false
truth:
  communities:
    - [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 17, 18, 20, 22]
    - [10, 15, 16, 19, 21, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34]
