# Facebook pages that like each other; the truth is their kinds.
name: facebook_pages
kind: file
credit: "Rozemberczki et al. (karateclub)"
suite: test
family: groups
weighted: false
file:
  path: real/facebook_pages/edges.csv
  sha256: 7c50d8f02a75cc0829577814a1fc14535164daa38d79c3612340c9e9cdbd4022
  url: https://raw.githubusercontent.com/benedekrozemberczki/karateclub/cb46a91df8dcbeb2570debcf6a9d0c518107a2de/dataset/node_level/facebook/edges.csv
truth:
  credit: "Rozemberczki et al. (karateclub)"
  file:
    path: real/facebook_pages/target.csv
    sha256: 95987f6c9246f461511673041c88aa20cbd8596bc52b9688fdaab7bd5a720000
    url: https://raw.githubusercontent.com/benedekrozemberczki/karateclub/cb46a91df8dcbeb2570debcf6a9d0c518107a2de/dataset/node_level/facebook/target.csv
