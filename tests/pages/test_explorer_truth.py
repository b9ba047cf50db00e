"""What the explorer says, against the tables of the same result, and how it can be used."""

import re
from collections import Counter
from dataclasses import replace
from xml.etree import ElementTree

import igraph
import pytest
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

import eagle_exp as ee

from helpers import dataset, read_csv

# Point at each row of the list of communities, and return what its card says of its overlaps.
CARDS = """
return [...document.querySelectorAll("#parts a")].map((row) => {
  row.dispatchEvent(new Event("pointerover", { bubbles: true }));
  return [row.dataset.id, document.querySelector("#card").textContent];
});
"""


@pytest.fixture(scope="module")
def words(tmp_path_factory):
    graph, folder = dataset("word_association"), tmp_path_factory.mktemp("words")
    result = ee.eagle_plus(graph)
    result = replace(result, stability=ee.stability(graph, result, runs=2))
    ee.save_result(result, folder, graph=graph)
    return ee.explore(graph, result).page, result, read_csv(folder / "communities.csv")


def test_a_card_has_the_overlaps_and_the_stability_of_the_tables(page, words):
    html, result, rows = words
    parent = next(row["parent"] for row in rows if "LION" in row["members"].split())
    page.open(html, f"#{parent}")
    cards = [
        (int(i), text)
        for i, text in page.driver.execute_script(CARDS)
        if int(i) < len(result.communities)
    ]
    assert len(cards) > 3
    for i, text in cards:
        count = sum(bool(result.communities[i] & other) for other in result.communities) - 1
        assert (f"Shares members with {count} communit" in text) == bool(count)
        shown = float(re.search(r"stability (\d\.\d\d)", text)[1])
        assert shown == pytest.approx(float(rows[i]["stability"]), abs=0.0051)


def test_doubtful_communities_look_different(page, words):
    html, _, rows = words
    page.open(html, "#all&scale=9")
    script = """return [...document.querySelectorAll('#stage a')]
      .map((a) => [a.dataset.id, a.firstChild.getAttribute('class')])"""
    looks = {
        ("no-evidence" in kind, "unstable" in kind): i
        for i, kind in page.driver.execute_script(script)
    }
    assert len(looks) > 1
    for look, i in looks.items():
        assert look == (
            float(rows[int(i)]["evidence"]) == 0,
            float(rows[int(i)]["stability"]) < 0.85,
        )


def test_one_colour_is_one_larger_community(page):
    graph = igraph.disjoint_union([igraph.Graph.Full(4)] * 60)
    small = [ee.Hierarchy(frozenset(range(v, v + 4))) for v in range(0, 240, 4)]
    large = [
        ee.Hierarchy(a.members | b.members, [a, b])
        for a, b in zip(small[::2], small[1::2], strict=True)
    ]
    page.open(ee.explore(graph, ee.Hierarchy(frozenset(range(240)), large)).page, "#all&scale=2")
    fills = Counter(circle.get_attribute("fill") for circle in page.all("#stage circle"))
    assert (fills.pop("var(--line)"), set(fills.values())) == (20, {2})
    assert "except the light grey ones" in page.texts("#legend")[0]


def test_counts_leave_out_uncovered_vertices_and_repeated_communities(page, karate):
    page.open(ee.explore(karate, ee.cpm(karate)).page)
    page.shows("12 of 34 vertices in 3 communities")
    root = ee.hierarchy(graph := dataset("football"), k=3)
    ends = [node for level in root.levels() for node in level if not node.children]
    assert len(ends) > len(root.finest())
    page.open(ee.explore(graph, root).page, "#all&scale=99")
    page.shows(f"115 vertices in {len(root.finest())} communities")


def test_the_address_holds_the_scale_and_the_search(page, schematic):
    page.explore(schematic)
    page.all("#scale")[0].send_keys(Keys.RIGHT)
    page.all("#search")[0].send_keys("14")
    shown = page.texts("#division, #found-title")
    assert page.driver.current_url.endswith("#all&scale=2&find=14")
    page.all("#found a")[0].click()
    page.shows("12 vertices")
    page.driver.back()
    page.driver.refresh()
    assert page.texts("#division, #found-title") == shown


def test_search_ignores_accents_and_underscores_and_counts_its_matches(page):
    graph = igraph.Graph.Ring(43)
    graph.vs["name"] = ["ICE_CREAM", "Érdős", *(f"x{i}" for i in range(41))]
    page.explore(graph)
    for query, name in (("ice cream", "ICE_CREAM"), ("erdos", "Érdős"), ("x", "x")):
        page.all("#search")[0].clear()
        page.all("#search")[0].send_keys(query)
        assert page.texts("#found-title")[0].startswith(name)
    assert "the first 30 of 40" in page.texts("#found h4")[-1]


def test_the_picture_is_a_file_with_its_own_styles(page, schematic):
    page.explore(schematic)
    catch = """
    HTMLAnchorElement.prototype.click = function () { window.saved = this; };
    document.querySelector("#save").click();
    fetch(saved.href).then((file) => file.text())
      .then((text) => arguments[0]([saved.download, text]));
    """
    name, text = page.driver.execute_async_script(catch)
    circles = ElementTree.fromstring(text).findall(".//{http://www.w3.org/2000/svg}circle")
    assert (name, len(circles), circles[0].get("fill")) == (
        "communities-all.svg",
        3,
        "rgb(0, 114, 178)",
    )


def test_the_members_are_a_few_keys_away(page, words):
    page.open(words[0])
    page.all("#stage a")[0].send_keys(Keys.ARROW_RIGHT)
    assert page.driver.switch_to.active_element == page.all("#stage a")[1]
    page.press(Keys.ENTER)
    WebDriverWait(page.driver, 20, 0.05).until(lambda _: len(page.all("#crumbs a")) > 1)
    page.press(Keys.TAB, Keys.ENTER, Keys.ARROW_DOWN)
    assert page.driver.switch_to.active_element == page.all("#members button")[1]
    assert len(page.all("#stage a[tabindex='0'], #parts a[tabindex='0']")) == 2


def test_on_a_phone_the_answer_is_in_view_and_no_card_covers_its_circle(page, words):
    (page.folder / "words.html").write_text(words[0], encoding="utf-8")
    page.open(
        '<link rel="icon" href="data:,"><iframe src="words.html" width="420" height="800"></iframe>'
    )
    page.driver.switch_to.frame(0)
    covered = """
    return [...document.querySelectorAll("#stage a")].filter((link) => {
      link.firstChild.dispatchEvent(new Event("pointerover", { bubbles: true }));
      const a = link.getBoundingClientRect();
      const b = document.querySelector("#card").getBoundingClientRect();
      return !b.height || (a.bottom > b.top && b.bottom > a.top);
    }).length;
    """
    assert page.all("#stage a") and page.driver.execute_script(covered) == 0
    page.all("#search")[0].send_keys("bright")
    assert (
        page.driver.execute_script(
            "return document.querySelector('#found a').getBoundingClientRect().bottom"
        )
        < 400
    )
    wheel = """return document.querySelector('#stage')
      .dispatchEvent(new WheelEvent('wheel', { cancelable: true }))"""
    assert page.driver.execute_script(wheel)  # nothing has stopped it from scrolling the page
