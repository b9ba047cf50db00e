import pytest
from stored_sweeps import crowd, job, store

from eagle_exp.harness.report.writing import write_report

MARKUP = "</script><b>x"


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    jobs = crowd(list("ghijk"), ["eagle", "leiden", MARKUP], seeds=1)
    jobs[1][-1].update(compression=1.5, onmi=1.0, f1=1.0, omega=1.0)
    jobs.append(job("g", "gce", seed=0, failure=("failed", MARKUP)))
    write_report(folder := store(tmp_path_factory.mktemp("index"), jobs))
    return (folder / "index.html").as_uri()


def test_the_answer_comes_first_then_means_plots_and_runs(page, index):
    page.driver.get(index)
    tops = [page.all(f"#{name}")[0].location["y"] for name in ("answer", "sheet", "plots", "rows")]
    assert tops == sorted(set(tops))
    assert page.texts("#answer h2") == ["Over all networks", "On each network"]
    assert page.texts("#answer tbody tr:first-child > *")[6:9] == ["g", "eagle k=4", "1.000"]
    assert page.texts("#measures button")[:4] == ["score", "NMI", "F1", "Omega"]
    assert page.texts("#sheet td.best")[0] == "1.000 (4)"
    page.all("#measures button")[page.texts("#measures button").index("compression")].click()
    assert page.texts("#sheet td.best")[0] == "1.500 (4)"
    assert "Friedman's test on 5 networks" in page.texts("#sheet")[0]
    images = page.all("#plots img")
    assert images[0].get_attribute("alt") == "Mean ranks by score on 5 networks"
    assert all(image.get_property("naturalWidth") for image in images)
    assert MARKUP in page.texts("#sheet th") and not page.all("b")


def test_runs_sort_and_link(page, index):
    page.driver.get(index)
    column = page.texts("#head button").index("compression")
    for _ in range(2):
        page.all("#head button")[column].click()
    values = page.texts(f"#rows td:nth-child({column + 1})")
    assert values[0] == "1.5000" and values == sorted(values, reverse=True)
    page.driver.get(page.all("#rows a")[0].get_attribute("href").replace("run.log", "run.json"))
    assert "fingerprint" in page.texts("body")[0]


def test_a_cell_links_to_its_run_and_back_keeps_the_view(page, index):
    page.driver.get(index)
    assert page.texts("#head button")[4:6] == ["status", "score"]
    page.all("#measures button")[page.texts("#measures button").index("compression")].click()
    page.all("#head button")[5].click()
    shown = page.texts("#sheet td"), page.texts("#rows td:nth-child(6)")
    run = page.all("#sheet td.best a")[0].get_attribute("href").replace("run.log", "metrics.json")
    page.driver.get(run)
    assert '"compression": 1.5' in page.texts("body")[0]
    page.driver.back()
    page.driver.refresh()
    assert (page.texts("#sheet td"), page.texts("#rows td:nth-child(6)")) == shown
