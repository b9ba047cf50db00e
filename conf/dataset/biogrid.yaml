# Yeast protein interactions, large and dense; the truth is the known complexes.
name: biogrid
kind: file
credit: "BioGRID; CYC2008: Pu et al. 2009"
family: complexes
weighted: false
file:
  path: real/biogrid/biogrid.txt
  sha256: 341272b6f21e1ca0fbdf258eb2f3d36c5feb6fbebf827cbedc964290ec2caf53
  url: https://raw.githubusercontent.com/aI-area/AdaPPI/95362e0e748e856069b8b6a3b9551b8f99aafff7/dataset/BIOGRID/biogrid.txt
truth:
  credit: "Pu et al. 2009"
  format: lines
  file:
    path: yeast/cyc2008.txt
    sha256: e0eefe84f1843c43851a75622306e19f14c2fc7007960a4843429bc324ececc4
    url: https://raw.githubusercontent.com/YSHebron/scl-bioinfo/f972e12ddb55024bffebe14b4b78fafa1c24eab5/data/Yeast/CYC_complexes.txt
