# Weighted yeast protein interactions; the truth is the known complexes.
name: krogan_core
kind: file
credit: "Krogan et al. 2006"
family: complexes
weighted: true
file:
  path: yeast/krogan_core.txt
  sha256: 675de33e06a3aff3dc2a4d13866be082ca6e0ae3000431ccf59c6a33a6d694a6
  url: https://raw.githubusercontent.com/Cecca/ugraph/c80f784ce4b8b2eef3b2406eeb8b75f4c6ac687a/Reproducibility/Data/proteins/krogan2006_core.txt
truth:
  credit: "Pu et al. 2009"
  format: lines
  file:
    path: yeast/cyc2008.txt
    sha256: e0eefe84f1843c43851a75622306e19f14c2fc7007960a4843429bc324ececc4
    url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Yeast/CYC_complexes.txt
