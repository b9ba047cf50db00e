# Human protein interactions; the truth is the known complexes.
name: lit_bm
kind: file
credit: "Lit-BM-13; CORUM"
suite: test
family: complexes
weighted: false
file:
  path: real/lit_bm/lit-bm-13.txt
  sha256: 56eddaf33e74c42f8429c27938e1c2406b771231604829e5fdc4c51c188b8690
  url: https://raw.githubusercontent.com/kpisti/L3/ed6b18f281521759bd70c323b802559fba81e789/lit-bm-13.txt
truth:
  credit: "hu.MAP; CORUM"
  file:
    path: real/humap/all_complexes.txt
    sha256: c1bdcc64188589ca0178b7efafd6195af158316ca061be01a70abea7e54956f8
    url: https://raw.githubusercontent.com/marcottelab/super.complex/cde713afd4d810c433caf57f285148faee277c49/humap/all_complexes.txt
