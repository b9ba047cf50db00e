# A million co-authorships, with overlapping ground truth.
name: dblp
kind: file
credit: "Yang, Leskovec 2012"
file:
  path: snap/dblp.csv.gz
  sha256: 6b64a23e60083fa52d64320a2cd4366ff1b33d8a89ac4fa1b30f159e88c1730c
  url: https://raw.githubusercontent.com/GiulioRossetti/cdlib_datasets/ab0c4710a2303ba39dae278cb452fe10c4e75f64/networks/dblp.csv.gz
truth:
  credit: "Yang, Leskovec 2012"
  format: json
  file:
    path: snap/dblp.json.gz
    sha256: ca7dba98bd3bdc76999fd2991d1667b7b531e8bac777986247a8dcac302c085d
    url: https://raw.githubusercontent.com/GiulioRossetti/cdlib_datasets/ab0c4710a2303ba39dae278cb452fe10c4e75f64/ground_truth/dblp.json.gz
