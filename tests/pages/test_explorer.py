from dataclasses import replace

import igraph
import pytest
from selenium.webdriver import ActionChains
from selenium.webdriver.common.actions.wheel_input import ScrollOrigin
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

import eagle_exp as ee

from helpers import dataset, read_csv

HOSTILE = "</script><b>x"


def test_search_go_down_and_come_back(page):
    path = page.explore(dataset("word_association")).path_to("LION")
    assert page.texts("#division") == ["7,207 vertices in 16 communities, EQ 0.4818"]
    assert len(page.all("#stage circle")) == 16
    assert 14 <= len(page.all("#stage line.overlap")) <= 32
    assert "of 63 overlaps" in page.texts("#legend")[0]
    page.all("#search")[0].send_keys("lion")
    holding = [n for level in path[0].levels() for n in level if "LION" in n.members]
    assert page.texts("#found-title") == ["LION is in 1 community"]
    assert len(page.all("#found a")) == len(holding) - 1
    for node in path[1:3]:
        page.all("#stage circle.marked")[0].click()
        page.shows(f"{len(node.members)} vertices in {len(node.children)} communities")
        while more := page.all("#members .more"):
            more[0].click()
        assert page.members() == node.members
    assert len(page.all("#crumbs a")) == 3
    page.all("#crumbs a")[0].click()
    page.shows("7,207 vertices")
    page.driver.back()
    page.shows("112 vertices")


def test_the_keyboard_alone_is_enough(page, schematic):
    page.explore(schematic)
    page.press("/", "14", Keys.ENTER, Keys.ENTER)
    page.shows("12 vertices in 2 communities, EQ 0.2103")
    page.press(Keys.ESCAPE)
    page.shows("23 vertices")
    page.press("/")
    while page.driver.switch_to.active_element not in page.all("#stage a"):
        page.press(Keys.TAB)
        assert page.driver.switch_to.active_element.tag_name != "body"
    page.press(Keys.ENTER)
    page.shows("12 vertices")


def test_overlapping_vertices_are_red_and_members_can_be_copied(page, schematic):
    page.explore(schematic)
    ActionChains(page.driver, 0).click(page.all("#stage circle")[0]).perform()
    page.shows("12 vertices")
    page.all("#as-vertices")[0].click()
    assert sorted(page.texts("#stage circle[fill*=overlap] title")) == ["10", "11", "12"]
    inside = schematic.induced_subgraph(list(page.members()))
    assert len(page.all("#stage line")) == inside.ecount()
    page.all("#copy")[0].click()
    WebDriverWait(page.driver, 20).until(lambda _: page.texts("#copy") == ["Copied"])
    page.all("#search")[0].send_keys(Keys.CONTROL, "v")
    assert set(page.all("#search")[0].get_property("value").split()) == page.members()


def test_names_stay_text(page):
    graph = igraph.Graph.Full(4) + igraph.Graph.Full(4)
    graph.vs["name"] = [HOSTILE, "<!--", "$data", *"abcde"]
    page.explore(graph, title=f"</title>{HOSTILE}")
    page.all("#search")[0].send_keys("script")
    page.all("#as-vertices")[0].click()
    assert page.texts("#found-title") == [f"{HOSTILE} is in 1 community"]
    assert set(page.texts("#stage text")) == page.members() == set(graph.vs["name"])
    assert page.texts("h1") == [f"</title>{HOSTILE}"]
    assert not page.all("b")
    page.point_at(page.all("#parts a")[0])
    assert "<!--" in page.texts("#card b")[0] and len(page.all("b")) == 1


def test_past_the_cap_only_upper_levels_are_shown(page, schematic):
    page.explore(schematic, max_members=30)
    assert "the upper 1 of 4 levels" in page.texts("#totals")[0]
    page.all("#parts a")[0].click()
    page.shows("12 vertices; its parts are left out, EQ 0.2103")


def test_every_community_of_a_large_result_can_be_reached(page):
    root = page.explore(dataset("cond_mat"))
    while more := page.all("#parts .more"):
        more[0].click()
    assert len(page.all("#parts a")) == len(root.children)


def test_scores_matches_and_focus(page, schematic, tmp_path):
    root, path = ee.hierarchy(schematic, max_depth=2), tmp_path / "report.html"
    truth = {HOSTILE: ["1", "2", "3", "4", "5"], "other": ["10", "11", "12", "14"]}
    ee.explore(schematic, root, path, truth=truth, focus="2")
    page.driver.get(path.as_uri())
    assert page.members() == set("123456") and page.texts("#stage .marked title") == ["2"]
    assert f"best match {HOSTILE}: 5 of its 5 vertices, F1 0.91" in page.texts("#facts")[0]
    assert page.texts("#scores th[scope=row]") == ["top cover", "finest cover"]
    assert page.texts("#scores td")[4] == f"{ee.onmi(root.finest(), truth.values()):.3f}"
    page.press(Keys.ESCAPE)
    page.shows("23 vertices")
    assert page.texts("#parts em") == ["F1 0.50 with other", f"F1 0.91 with {HOSTILE}"]
    assert not page.all("aside b")
    with pytest.raises(ee.InputError, match="overwrite"):
        ee.explore(schematic, root, path)
    with pytest.raises(ee.InputError, match="vertex 2 is not in the graph; its names are text"):
        ee.explore(schematic, root, focus=2)


def test_a_refined_cover_has_the_ids_and_labels_of_its_table(page, schematic, tmp_path):
    result = ee.eagle_plus(schematic)
    ee.save_result(result, tmp_path, graph=schematic)
    ee.explore(schematic, result, tmp_path / "report.html")
    rows = read_csv(tmp_path / "communities.csv")
    for row in rows:
        page.driver.get((tmp_path / "report.html").as_uri() + "#" + row["id"])
        label = f"#{row['id']} {row['label']} ·"
        WebDriverWait(page.driver, 20, 0.05).until(lambda _, a=label: a in page.texts("#facts")[0])
        assert page.members() == set(row["members"].split())


def test_no_communities_are_said_in_words(page):
    graph = igraph.Graph.Star(9)
    page.open(ee.explore(graph, ee.eagle_plus(graph), focus=0).page)
    assert page.texts("#division") == ["9 vertices, no communities"]
    assert page.texts("#found-title") == ["0 is in no community"]
    assert len(page.all("#stage circle")) == 9


def test_in_a_notebook_links_stay_inside_the_frame(page, schematic):
    schematic.vs[0]["name"] = name = f'é"{HOSTILE}'
    result = ee.eagle(schematic)
    cells = [result, ee.hierarchy(schematic), ee.explore(schematic, result)]
    start = '<meta charset="utf-8"><link rel="icon" href="data:,">'
    page.open(start + "".join(cell._repr_html_() for cell in cells))
    assert page.texts("td")[3:6] == ["1", "6", f"2, 3, 4, 5, 6, {name}"]
    assert len(page.all("table")) == 2 and not page.all("b")
    address = page.driver.current_url
    page.driver.switch_to.frame(0)
    page.all("#parts a")[1].click()
    page.shows("6 vertices")
    assert name in page.members()
    page.press(Keys.ESCAPE)
    page.shows("23 vertices")
    assert page.driver.current_url == address


def test_pointing_at_a_community_shows_its_own_links_and_names_the_shared_members(page, schematic):
    result = ee.cpm(schematic)
    page.open(ee.explore(schematic, result).page)
    assert len(page.all("#links line")) == 2 and not page.all("#own-links line")
    last = next(i for i, members in enumerate(result.communities) if "14" in members)
    circle = page.all("#stage a")[last]
    for point in (page.point_at, lambda link: link.send_keys(Keys.SHIFT)):
        point(circle)
        assert len(page.all("#own-links line")) == 1 and len(page.all("#stage a.near")) == 2
        card, stage = (page.all(name)[0].rect for name in ("#card", "#stage"))
        assert card["x"] >= stage["x"] + stage["width"]  # so it hides no circle
        (shared,) = page.texts("#card .shared li")
        assert set(shared.split(": ")[1].split(", ")) == {"10", "11", "12"}
        page.all("h1")[0].click()  # takes both the pointer and the focus away
        assert not page.all("#own-links line") and not page.all("#card")[0].is_displayed()


def test_members_are_listed_by_strength_with_evidence_and_enriched_values(page):
    graph = dataset("football")
    graph.vs["league"] = [f"{HOSTILE} {value}" for value in graph.vs["value"]]
    result = ee.eagle(graph)
    page.open(ee.explore(graph, result).page, "#1")
    table = ee.memberships(graph, result).query("member and community == 1")
    listed = list(map(float, page.texts("#members small")))
    assert listed == sorted(listed, reverse=True) and len(set(listed)) > 1
    expected = dict(zip(table["vertex"], table["strength"], strict=True))
    assert listed == pytest.approx([expected[v] for v in page.texts("#members span")], abs=0.006)
    evidence = ee.community_table(graph, result)["evidence"][1]
    assert evidence > 10 and f"evidence {evidence:.0f} nats" in page.texts("#facts")[0]
    row = ee.enrichment(graph, result).query("community == 1 and attribute == 'league'").iloc[0]
    text = f"league: {row['value']} in {row['count']} members, {row['fold']:.2g}"
    assert any(item.startswith(text) for item in page.texts("#about .enriched li"))


def test_the_scale_moves_through_the_levels_above_the_answer(page, schematic):
    def group(*parts):
        return ee.Hierarchy(frozenset().union(*(part.members for part in parts)), list(parts))

    result = ee.cpm(schematic)
    a, b, c, d = map(ee.Hierarchy, result.communities)
    result = replace(result, hierarchy=group(group(group(a, b), c), d))
    page.open(ee.explore(schematic, result).page)
    assert "that the method found" in page.texts("#facts")[0]
    for count in (4, 3, 2):
        page.shows(f"23 vertices in {count} communities")
        assert len(page.all("#stage circle")) == len(page.all("#parts a")) == count
        assert len({dot.get_attribute("fill") for dot in page.all("#stage circle")}) == 2
        page.all("#scale")[0].send_keys(Keys.LEFT)
    page.all("#search")[0].send_keys("10")
    assert page.texts("#found-title") == ["10 is in 2 communities"]
    assert len(page.all("#found a")) == 4


def test_zoom_and_pan(page, schematic):
    def circle():
        return page.driver.execute_script(
            "return document.querySelector('#stage circle').getBoundingClientRect().toJSON()"
        )

    def becomes(factor):
        expected = pytest.approx(factor * before["width"], rel=0.02)
        WebDriverWait(page.driver, 20, 0.05).until(lambda _: circle()["width"] == expected)

    page.explore(schematic)
    before = circle()
    page.press("+")
    becomes(1.5)
    left = circle()["x"]
    ActionChains(page.driver, 0).drag_and_drop_by_offset(page.all("#stage a")[0], 40, 0).perform()
    assert circle()["x"] == pytest.approx(left + 40, abs=2)
    assert "#" not in page.driver.current_url  # the drag was no click
    page.all("#zoom-fit")[0].click()
    becomes(1)
    origin = ScrollOrigin.from_element(page.all("#stage")[0])
    ActionChains(page.driver).scroll_from_origin(origin, 0, -347).perform()
    becomes(2)


def test_the_second_mode_is_drawn_as_squares(page):
    graph = igraph.Graph.Full_Bipartite(3, 4)
    graph.vs["mode"] = ["author"] * 3 + ["paper"] * 4
    page.open(ee.explore(graph, [range(7)]).page, "#0")
    assert sorted(page.texts("#stage rect title")) == ["3", "4", "5", "6"]
    assert "Circles: author. Squares: paper." in page.texts("#legend")[0]
