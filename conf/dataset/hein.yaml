# Human protein interactions; the truth is the known complexes.
name: hein
kind: file
credit: "Hein et al.; CORUM"
suite: test
family: complexes
weighted: false
file:
  path: real/hein/heinetal.txt
  sha256: a6df051bf60301c0c34b7b077a947eb05ea2e572eeeaef168d2ae8e0c24a7860
  url: https://raw.githubusercontent.com/kpisti/L3/ed6b18f281521759bd70c323b802559fba81e789/heinetal.txt
truth:
  credit: "hu.MAP; CORUM"
  file:
    path: real/humap/all_complexes.txt
    sha256: c1bdcc64188589ca0178b7efafd6195af158316ca061be01a70abea7e54956f8
    url: https://raw.githubusercontent.com/marcottelab/super.complex/cde713afd4d810c433caf57f285148faee277c49/humap/all_complexes.txt
