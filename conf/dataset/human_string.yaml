# Human protein interactions; the truth is the known complexes.
name: human_string
kind: file
credit: "STRING; CORUM"
suite: test
family: complexes
weighted: false
file:
  path: real/human_string/STRING_Final.txt
  sha256: 0500c86df62d7d9765990ba28a0607210d7e4d3d5c4e58a870d75ae9175f0748
  url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Human/STRING/STRING_Final.txt
truth:
  credit: "STRING; CORUM"
  file:
    path: real/human_string/Corum_complexes.txt
    sha256: c12bb40c856a7fe51d042503293ddbf72a6eb48e1c19e69068b766dcb37efa51
    url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Human/Corum_complexes.txt
