# Weighted yeast protein interactions; the truth is the known complexes.
name: yeast_bim
kind: file
credit: "BioGRID + IntAct + MINT; CYC2008: Pu et al. 2009"
suite: test
family: complexes
weighted: true
file:
  path: real/yeast_bim/BIM.txt
  sha256: 75a4be9d44dded421bd0f102f4471181b3e252460ec69d00f05c768ed681558f
  url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/eval/BIM.txt
truth:
  credit: "Pu et al. 2009"
  file:
    path: yeast/cyc2008.txt
    sha256: e0eefe84f1843c43851a75622306e19f14c2fc7007960a4843429bc324ececc4
    url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Yeast/CYC_complexes.txt
