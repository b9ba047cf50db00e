# Weighted yeast protein interactions; the truth is the known complexes.
name: gavin
kind: file
credit: "Gavin et al. 2006; CYC2008: Pu et al. 2009"
family: complexes
weighted: true
file:
  path: real/gavin/gavin2006_socioaffinities_rescaled.txt
  sha256: b5c62d172becc462d266f22730197f1a0276dc7a7c5a1de8955eb8dbf643faf9
  url: https://raw.githubusercontent.com/Cecca/ugraph/c80f784ce4b8b2eef3b2406eeb8b75f4c6ac687a/Reproducibility/Data/proteins/gavin2006_socioaffinities_rescaled.txt
truth:
  credit: "Pu et al. 2009"
  format: lines
  file:
    path: yeast/cyc2008.txt
    sha256: e0eefe84f1843c43851a75622306e19f14c2fc7007960a4843429bc324ececc4
    url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Yeast/CYC_complexes.txt
