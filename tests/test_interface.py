"""What is pinned here is kept for good. Add to it; do not remove or rename."""

import dataclasses
import inspect
from operator import attrgetter

import pytest
import yaml
from hydra.utils import get_object

import eagle_exp as ee
from eagle_exp.locations import CONF, choices

LIMITS = "max_cliques=1000000, max_clique_members=20000000"
KINDS = "weighted=False, directed=False"
FUNCTIONS = {
    "eagle": f"graph, k=4, *, seed=None, subordinate='threshold', {KINDS}, {LIMITS}, "
    "cliques='maximal', n_communities=None, leaves='cliques', similarity='modularity', "
    "quality='eq', max_leaves=20000, known=None, examples=None",
    "eagle_plus": "graph, k=4, *, seed=None, weighted=False, shortest=False, "
    "n_communities=None, directed=False, scale='auto', known=None, examples=None, runs=1",
    "stability": "graph, result, runs=10, *, method=None, seed=None",
    "scales": f"graph, *, seed=None, {KINDS}",
    "compare": "result, truth, *, graph=None, vertices='all', min_size=1, duplicates=True",
    "memberships": "graph, communities, *, weighted=None",
    "enrichment": "graph, communities, attributes=None, *, max_q=0.05",
    "community_table": "graph, communities, *, truth=None, attributes=None, weighted=None",
    "truth_matches": "graph, communities, truth",
    "refine": "graph, communities, *, seed=None, weighted=False",
    "description_length": "graph, communities, *, weighted=False",
    "infomap": f"graph, *, seed=None, trials=10, {KINDS}",
    "save_result": "result, folder, *, graph=None, truth=None, overwrite=False, attributes=None",
    "explore": "graph, communities, path=None, *, truth=None, focus=None, overwrite=False",
    "with_communities": "graph, communities",
    "Hierarchy.to_frame": "self, graph=None, *, truth=None",
    "Result.to_frame": "self, graph=None, *, truth=None",
    "newman_fast": f"graph, *, seed=None, {KINDS}, n_communities=None, known=None, examples=None",
    "leiden": f"graph, *, seed=None, {KINDS}, n_communities=None",
    "cpm": f"graph, k=4, *, {LIMITS}",
    "hierarchy": "graph, method='eagle', k=4, *, stop='paper', max_depth=None, seed=None, "
    "rewirings=10, min_z=3.0, min_gain=0.05, max_members=20000000, **options",
    "extended_modularity": f"graph, communities, *, {KINDS}",
    "onmi": "a, b, *, variant='max'",
    "omega": "a, b",
    "f1": "a, b",
    "load_dataset": "name, **options",
    "load_truth": "name, **options",
    "load_result": "run",
    "read_cover": "source, *, format=None, attribute=None, graph=None, delimiter=None, "
    "encoding=None, max_bytes=500000000, header=None, columns=None",
    "read_graph": "source, *, format=None, directed=False, two_mode=None, min_weight=None, "
    "encoding=None, delimiter=None, header=None, columns=None, comment=None, decimal=None, "
    "skip=0, sheet=None, member=None, label=None, max_bytes=500000000, values=None, "
    "neighbours=10, metric='euclidean', split=None, where=None",
    "write_graphml": "graph, communities, path, *, overwrite=False",
    "Dendrogram.cut": "self, count=None",
    "Hierarchy.finest": "self, min_size=1",
    "Hierarchy.path_to": "self, vertex",
    "Result.to_vertex_cover": "self, graph",
    "plots.around": "graph, communities, vertex, *, ax=None, most=150",
    "plots.community_graph": "communities, graph=None, *, ax=None, focus=None, most=40",
    "plots.cover": "graph, communities=(), *, ax=None, layout=None, focus=None, labels=True, "
    "most=10000, legend=True",
    "plots.scales": "x, *, ax=None",
    "plots.dendrogram": "result, *, ax=None, most=40",
    "plots.distributions": "covers, *, width=7.0",
    "plots.layout": "graph, communities=(), *, seed=0",
    "plots.zoom": "graph, hierarchy, focus, *, ax=None, measure='EQ'",
}
ATTRIBUTES = {
    "Result": "method parameters vertices communities eq dendrogram hierarchy metrics to_frame "
    "to_vertex_cover rungs weighted scales path stability",
    "Dendrogram": "leaves merges eq quality best_count cut to_linkage",
    "Hierarchy": "members children eq z_score depth levels finest path_to to_frame weighted",
}
ERRORS = {"InputError": ValueError, "LimitError": RuntimeError, "Notice": UserWarning}
KEYS = {
    "config": "input truth output overwrite k seed subordinate weighted directed min_weight "
    "max_cliques max_clique_members figures explorer graphml focus read.format read.encoding "
    "read.delimiter read.header read.columns read.comment read.decimal read.skip read.sheet "
    "formats read.values read.neighbours read.metric read.split read.where "
    "read.member read.label read.max_bytes compare.format compare.delimiter compare.min_size "
    "cliques refine max_seconds max_memory_gb threads compare.vertices "
    "compare.header compare.columns compare.duplicates n_communities attributes two_mode "
    "leaves similarity quality max_leaves tune select scale known examples runs min_size "
    "stability",
    "hierarchy/paper": "stop max_depth max_members skip_if_dense",
    "hierarchy/significant": "stop max_depth max_members rewirings min_z min_gain",
    "method/eagle": "name _target_ k seed subordinate weighted directed max_cliques "
    "max_clique_members cliques leaves similarity quality max_leaves",
    "method/eagle_plus": "name _target_ k seed weighted shortest directed scale runs",
    "method/infomap": "name _target_ seed trials weighted directed",
    "method/newman": "name _target_ seed weighted directed",
    "method/leiden": "name _target_ seed weighted directed",
    "method/cpm": "name _target_ k max_cliques max_clique_members",
    "dataset/lfr": "name kind credit n mean_degree max_degree mu degree_exponent size_exponent "
    "min_size max_size overlapping memberships seed",
}
CHOICES = {
    "method": "eagle newman cpm leiden eagle_plus infomap file command cdlib oslom gce "
    "mcl clusterone slpa ego_splitting link_communities bigclam demon lfm",
    "hierarchy": "paper significant none",
    "experiment": "quick k_sweep baselines tie_spread ground_truth peers real variants real_test "
    "planted_hierarchy",
    "experiment/peers": "generated real given_count given_known given_examples test "
    "test_given_count test_given_known test_given_examples",
    "experiment/ground_truth": "mixing overlap networks sparse memberships threshold large",
    "dataset": "schematic karate lfr word_association word_association_directed cond_mat "
    "cond_mat_large dolphins football polbooks polblogs lesmis netscience dip_core collins "
    "krogan_core email_eu_core enron facebook facebook_414 dblp amazon_sample biogrid "
    "circles_1968 circles_3059 circles_345 circles_611 cora dolphins_split eurosis facebook_0 "
    "facebook_107 facebook_1684 facebook_1912 facebook_348 facebook_686 facebook_698 gavin "
    "high_school humap internet lastfm news_3 news_5 olympics politics_uk rice usps wiki "
    "twitter_134943586 twitter_745823 twitter_74651704 twitter_24815332 twitter_163674521 "
    "twitter_16809036 twitter_2363991 twitter_144723379 twitter_34242979 twitter_437300342 "
    "yeast_bim human_string human_pips bioplex hein lit_bm hi_iii pathways_pid pathways_panther "
    "pathways_humancyc acm dblp_areas dblp_sample dblp_small_groups facebook_pages hhar reuters "
    "workplace youtube_sample abcd lfr_weighted lfr_directed lfr_hierarchical ",
}
TARGETS = "eagle eagle_plus newman_fast cpm leiden infomap harness.external.FILE "
TARGETS += "harness.external.COMMAND harness.external.CDLIB"
OVERLAP = "vertex,memberships,degree,community,label,edges,share"
TABLES = {
    "communities.csv": "id,parent,level,label,size,inner_edges,density,conductance,finest,eq,"
    "z_score,best_match,best_match_f1,best_match_shared,best_match_size,members,evidence",
    "membership.csv": "vertex,community",
    "overlap.csv": OVERLAP,
    "finest_overlap.csv": OVERLAP,
    "strengths.csv": "vertex,community,strength,member",
    "truth_matches.csv": "truth,size,match,match_label,match_level,match_size,shared,f1,missed",
    "enrichment.csv": "community,attribute,value,count,fold,p,q",
}


def test_the_public_names():
    exported = {*ee.__all__, *(f"plots.{name}" for name in ee.plots.__all__)}
    assert exported == {name for name in FUNCTIONS if name.islower()} | {*ATTRIBUTES, *ERRORS}
    assert all(issubclass(getattr(ee, name), base) for name, base in ERRORS.items())


@pytest.mark.parametrize("name", FUNCTIONS)
def test_arguments(name):
    parameters = inspect.signature(attrgetter(name)(ee)).parameters.values()
    bare = inspect.Signature([p.replace(annotation=p.empty) for p in parameters])
    assert str(bare) == f"({FUNCTIONS[name]})"


def test_attributes(schematic):
    result = ee.eagle(schematic)
    for value in (result, result.dendrogram, ee.hierarchy(schematic)):
        public = {name for name in dir(value) if not name.startswith("_")}
        assert public == set(ATTRIBUTES[type(value).__name__].split())
    assert {name for name in dir(ee.scales(schematic)) if name[0] != "_"} == {
        "at",
        "rungs",
        "to_frame",
    }
    order = [field.name for field in dataclasses.fields(ee.Hierarchy) if not field.kw_only]
    assert order == ["members", "children", "eq", "z_score"]


def test_files_and_columns(schematic, tmp_path):
    root, known = ee.hierarchy(schematic), {"six": list("123456")}
    ee.save_result(root, tmp_path, graph=schematic, truth=known, attributes=known)
    others = {"communities.txt", "finest.txt", "result.json", "metrics.json"}
    assert {path.name for path in tmp_path.iterdir()} == {*TABLES, *others}
    for name, header in TABLES.items():
        assert (tmp_path / name).read_text(encoding="utf-8").splitlines()[0] == header


@pytest.mark.parametrize("name", KEYS)
def test_config_keys(name):
    config = yaml.safe_load((CONF / f"{name}.yaml").read_text(encoding="utf-8"))
    keys = set()
    for key in config.keys() - {"defaults", "hydra"}:
        is_group = isinstance(config[key], dict)
        keys |= {f"{key}.{inner}" for inner in config[key]} if is_group else {key}
    assert keys == set(KEYS[name].split())


@pytest.mark.parametrize("group", CHOICES)
def test_config_choices(group):
    assert set(choices(group)) == set(CHOICES[group].split())


@pytest.mark.parametrize("target", TARGETS.split())
def test_a_config_that_was_copied_from_ours_finds_its_target(target):
    function = get_object(f"eagle_exp.{target}")
    assert callable(getattr(function, "function", function))


def test_every_shipped_target_is_pinned():
    configs = (yaml.safe_load(path.read_bytes()) for path in CONF.glob("method/*.yaml"))
    shipped = {config["_target_"] for config in configs if "_target_" in config}
    assert shipped == {f"eagle_exp.{target}" for target in TARGETS.split()}
