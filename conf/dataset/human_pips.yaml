# Human protein interactions; the truth is the known complexes.
name: human_pips
kind: file
credit: "PIPs; CORUM"
suite: test
family: complexes
weighted: false
file:
  path: real/human_pips/PIPS_Final.txt
  sha256: ddfb6bc13785f7e4130cdc611835bae23b1f5fd63cf49cadb5dc242f0129148c
  url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Human/PIPS/PIPS_Final.txt
truth:
  credit: "STRING; CORUM"
  file:
    path: real/human_string/Corum_complexes.txt
    sha256: c12bb40c856a7fe51d042503293ddbf72a6eb48e1c19e69068b766dcb37efa51
    url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Human/Corum_complexes.txt
