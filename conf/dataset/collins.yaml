# Weighted yeast protein interactions; the truth is the known complexes.
name: collins
kind: file
credit: "Collins et al. 2007"
family: complexes
weighted: true
file:
  path: yeast/collins.txt
  sha256: e4a72b2a3d0c63cf7095de6938ab798e9aeb4f3d02a9e0495b61341465e855a1
  url: https://raw.githubusercontent.com/Cecca/ugraph/c80f784ce4b8b2eef3b2406eeb8b75f4c6ac687a/Reproducibility/Data/proteins/collins2007.txt
truth:
  credit: "Pu et al. 2009"
  format: lines
  file:
    path: yeast/cyc2008.txt
    sha256: e0eefe84f1843c43851a75622306e19f14c2fc7007960a4843429bc324ececc4
    url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Yeast/CYC_complexes.txt
