# Email in a research institution, dense in cliques; the truth is the departments.
name: email_eu_core
kind: file
credit: "Yin, Benson, Leskovec, Gleich 2017"
family: groups
weighted: false
file:
  path: snap/email_eu_core.txt
  sha256: 275afe50e65b7cb3caadaa9e465e89e9b495b0e7b5a75058b29d70708cd73540
  url: https://raw.githubusercontent.com/paragk-10/Social-Network-Analysis/ebbdf2303818b991035e2182cddd83a31fd2925b/email-Eu-core.txt
truth:
  credit: "Yin, Benson, Leskovec, Gleich 2017"
  format: pairs
  file:
    path: snap/email_eu_core_labels.txt
    sha256: 8724324273873bba3b4ba79444d5113bf8122cb76a51d5396b50f80c29b63f35
    url: https://raw.githubusercontent.com/paragk-10/Social-Network-Analysis/ebbdf2303818b991035e2182cddd83a31fd2925b/email-Eu-core-department-labels.txt
