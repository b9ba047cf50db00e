# Link communities (Ahn, Bagrow and Lehmann 2010), as CDlib has them: edges are joined by single
# linkage, and cut at the highest partition density. CDlib returns only that cut, so the levels
# below it come from running the method again inside each community.
name: link_communities
_target_: eagle_exp.harness.external.CDLIB
algorithm: hierarchical_link_community
recurse: true
