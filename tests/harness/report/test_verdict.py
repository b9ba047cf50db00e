import pytest
from stored_sweeps import job

from eagle_exp.errors import InputError

from helpers import read_csv


def scored(network, method, value, options=(), **more):
    return job(network, method, options, **dict.fromkeys(("onmi", "f1", "omega"), value) | more)


def test_a_method_is_judged_on_the_cover_that_it_returned(report):
    jobs = [
        scored(
            f"g{i}",
            method,
            own + i / 100 * (method == "mine"),
            finest_onmi=finest,
            compression=finest,
        )
        for i in range(6)
        for method, own, finest in (("mine", 0.9, 0.3), ("eagle_plus", 0.8, 0.8))
    ]
    report(jobs)
    assert "g0 mine 0.900" in report.lines and "mine is better" in report.said
    assert "eagle_plus is better" not in report.said
    assert "eagle_plus is better" in report.text("finest_onmi")


def test_the_score_is_the_mean_of_its_parts_and_their_dissent_is_said(report):
    parts = {
        "a": {"onmi": 0.9, "f1": 0.6, "omega": 0.0},
        "b": {"onmi": 0.5, "f1": 0.7, "omega": 0.6},
    }
    report([job(network, method, **parts[method]) for network in "gh" for method in "ab"])
    assert report.cells("overview") == [
        ["method", "score", "NMI", "F1", "Omega"],
        ["a", "0.500", "**0.900**", "0.600", "0.000"],
        ["b", "**0.600**", "0.500", "**0.700**", "**0.600**"],
    ]
    assert "g b 0.600 NMI prefers a" in report.lines
    assert "has the best mean: b by score, F1 and Omega; a by NMI." in report.said


def test_each_family_has_its_means_and_its_test(report):
    values = {"circles": (0.6, 0.4), "groups": (0.2, 0.3)}
    report(
        [
            scored(f"{family}{i}", method, value, {"dataset.family": family})
            for family, count in (("circles", 6), ("groups", 4))
            for i in range(count)
            for method, value in zip("ab", values[family], strict=True)
        ],
        typed=False,
    )
    assert [row[:5] for row in report.cells("overview")] == [
        ["method", "circles", "groups", "all", "mean rank"],
        ["a", "**0.600**", "0.200", "**0.440**", "**1.40**"],
        ["b", "0.400", "**0.300**", "0.360", "1.60"],
    ]
    assert "On circles: Wilcoxon's test on 6 networks, p = 0.0312: a is better" in report.said
    assert "On groups: Too few networks" in report.said and "families disagree" in report.said
    assert report.cells("score")[7] == ["circles, mean", "**0.600**", "0.400"]


def test_means_are_over_the_networks_that_every_method_has(report):
    jobs = [scored("easy", "a", 1.0), *(scored(n, m, 0.5) for n in "gh" for m in "ab")]
    jobs += [scored("g", "c", 0.9), job("h", "c", failure=("limit", "too slow"))]
    assert [row[1] for row in report(jobs).cells("overview")[1:]] == ["**0.500**"] * 2 + ["limit"]
    assert "for missing scores: easy." in report.said


@pytest.mark.parametrize("merged", [False, True])
def test_methods_that_were_told_the_count_compete_only_with_each_other(report, merged):
    free, told = (
        [scored(n, m, values[m], {"n_communities": count}) for n in "gh" for m in values]
        for count, values in (
            (None, {"a": 0.3, "b": 0.4, "c": 0.2}),
            ("truth", {"a": 0.9, "b": 0.8}),
        )
    )
    report(*([free, told] if merged else [free + told]))
    assert report.cells("score")[:2] == [
        ["network", "a", "b", "c"],
        ["g", "0.300", "**0.400**", "0.200"],
    ]
    assert report.cells("score-given-the-true-count")[1] == ["g", "**0.900**", "0.800"]
    assert "was told how many" in report.text("overview-given-the-true-count")
    assert "was told how many" not in report.text("overview")
    assert {"g b 0.400", "g a 0.900"} < set(report.lines)


def test_without_a_truth_no_method_is_declared_the_best(report):
    found = {"g": ((0.5, 0.1), (0.4, 0.3)), "noise": ((0.1, -0.2), (0.1, 0.0))}
    report(
        [
            job(
                name,
                "cpm",
                {"refine": refine},
                k=3,
                eq=eq,
                compression=saved,
                communities=int(saved != 0),
            )
            for name, values in found.items()
            for refine, (eq, saved) in zip((False, True), values, strict=True)
        ]
    )
    assert "g cpm k=3 0.500 cpm refine=true k=3 0.300" in report.lines
    assert "noise cpm k=3 0.100 nothing compresses it" in report.lines
    assert "Neither measure shows which method is right" in report.said
    assert report.cells("comparison.md")[4][-1] == "no communities"
    assert report.cells("compression")[2] == ["noise", "**-0.200**", "0.000‡"]
    assert "cpm, cpm refine=true ran with k=3." in report.text("compression")


JOBS = [
    scored("lfr", method, value, {"dataset.mu": mu}, coverage=value, omega=1 - value)
    for mu in (0.1, 0.2)
    for method, value in (("a", 0.9), ("b", 0.8), ("c", 0.1))
]


def test_flags_choose_the_metric_the_methods_and_their_names(report):
    names = "b=B, 2nd ed.,mu=μ,lfr=LFR,omega=Ω"
    report(JOBS, flags=["--metric", "omega,coverage", "--methods", "b,a", "--names", names])
    assert report.cells("coverage")[:2] == [
        ["network", "B, 2nd ed.", "a"],
        ["LFR μ=0.1", "0.800", "0.900"],
    ]
    assert "LFR μ=0.1 B, 2nd ed. 0.200" in report.lines and "best by Ω" in report.said
    assert [row[:3] for row in report.cells("comparison.md")[:3]] == [
        ["dataset", "μ", "method"],
        ["LFR", "0.1", "B, 2nd ed."],
        ["LFR", "0.1", "a"],
    ]
    assert [row["method"] for row in read_csv(report.folder / "summary.csv")] == list("abcabc")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--metric nmi", "no 'nmi'; choose from score, onmi"),
        ("--methods a,d", "no 'd'; choose from a, b, c"),
        ("--x k", "no 'k'; choose from dataset.mu"),
        ("--names d=D", "no 'd'"),
        ("--names a=b", "two things the name 'b'"),
        ("--width 3.4", "in points"),
    ],
)
def test_a_bad_flag_is_refused_before_anything_is_written(report, flags, message):
    with pytest.raises(InputError, match=message):
        report(JOBS, flags=flags.split())
    assert {path.name for path in report.folder.iterdir()} == {"jobs", "runs"}
