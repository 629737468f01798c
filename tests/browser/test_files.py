import gzip

import networkx as nx
from playwright.sync_api import expect

from mdst.formats import read_file
from tests.browser.driving import PLAYER, ask, choose, new_replay, press, send_file, tree_shown, upload
from tests.browser.test_class import share


def names_shown(page):
    return set(ask(page, "player.cursor.replay.names"))


def test_pasted_text_opens_and_the_liberties_are_listed(page):
    page.get_by_role("button", name="Or paste one").click()
    page.get_by_label("Edges, or a whole file").fill("a -> b\nb -> a\nb -> c\nc -> c\nx -> y")
    with new_replay(page):
        page.get_by_role("button", name="Show it", exact=True).click()
    assert names_shown(page) == set("abcxy")
    for said in ("5 vertices, 3 edges, such as a – b", "irection", "1 loop", "disconnected: it has 2"):
        expect(page.get_by_test_id("stMain")).to_contain_text(said)


def test_the_user_chooses_the_columns(page):
    upload(page, "t.csv.gz", gzip.compress(b"source,target,boss\na,b,p\nb,c,p\nc,d,q\n"))
    assert names_shown(page) == set("abcd")
    page.get_by_role("button", name="Each row links").click()
    choose(page, "One end", "Column 1")
    with new_replay(page):
        choose(page, "The other end", "Column 3")
    assert names_shown(page) == set("abcpq")


def test_the_user_overrides_the_format(page):
    upload(page, "t.txt", "1 2 3\n2 3 4\n")
    assert names_shown(page) == set("123")
    page.get_by_role("button", name="Each row links").click()
    page.get_by_test_id("stSelectbox").filter(has_text="Format").get_by_role("combobox").fill("adjacency list")
    with new_replay(page):
        page.get_by_role("option").first.click()
    assert names_shown(page) == set("1234")


def test_a_doubt_stands_above_the_player_until_it_is_settled(page):
    panel = page.locator(".st-key-doubt")
    upload(page, "square.txt", "1 1 0 0\n0 1 1 0\n0 0 1 1\n1 0 0 1\n")
    expect(panel).to_contain_text("0 1 1 0")
    assert panel.bounding_box()["y"] < page.locator(PLAYER).bounding_box()["y"]
    with new_replay(page):
        panel.get_by_role("button", name="Two-mode").click()
    assert len(names_shown(page)) == 8
    expect(panel).to_have_count(0)


def test_doubted_columns_are_marked_and_can_be_changed_or_kept(page):
    panel, table = page.locator(".st-key-doubt"), "0,3,1,<b>x</b>\n1,4,2,y\n2,4,3,y\n3,1,4,y\n4,2,1,y\n"
    upload(page, "t.csv", table)
    expect(panel.locator("tr").first.locator("td")).to_have_text(["0", "3", "1", "<b>x</b>"])
    expect(panel.locator("tr").first.locator(".end")).to_have_text(["3", "1"])
    with new_replay(page):
        panel.get_by_role("button", name="Read columns 1 and 2").click()
    assert names_shown(page) == set("01234")
    upload(page, "again.csv", table)
    panel.get_by_role("button", name="Keep this reading").click()
    expect(panel).to_have_count(0)
    assert names_shown(page) == set("1234")
    page.reload()
    expect(page.get_by_role("button", name="Each row links columns 2 and 3")).to_be_visible()
    expect(panel).to_have_count(0)


def test_a_list_of_things_is_not_solved_until_the_visitor_says_so(page):
    panel, before = page.locator(".st-key-doubt"), names_shown(page)
    send_file(page, "nodes.csv", "id,label\n1,Ash\n2,Elm\n3,Oak\n4,Yew\n")
    expect(panel).to_contain_text("Is there a second file, with the edges?")
    assert names_shown(page) == before
    with new_replay(page):
        panel.get_by_role("button", name="Solve it anyway").click()
    assert len(names_shown(page)) == 8
    expect(panel).to_have_count(0)


def test_what_was_understood_opens_the_other_readings_and_they_outlast_a_reload(page):
    panel, line = page.locator(".st-key-doubt"), page.get_by_role("button", name="Each row links “from” and “to”")
    upload(page, "t.csv", "from,to,weight\n1,1,1\n1,2,0\n2,1,0\n2,3,1\n3,1,1\n")
    expect(line).to_contain_text("such as 1 – 2: 3 vertices, 3 edges.")
    assert line.bounding_box()["y"] < page.locator(PLAYER).bounding_box()["y"]
    with new_replay(page):
        panel.get_by_role("button", name="Read it without those rows").click()
    line.click()
    expect(page.locator(".mdst-rows tr").nth(1)).to_have_text("111")
    with new_replay(page):
        choose(page, "The same id in both columns is", "Two vertices")
    page.reload()
    expect(line).to_contain_text("such as from 1 – to 1: 6 vertices, 3 edges.")


def test_a_refused_file_can_be_read_another_way(page):
    send_file(page, "t.txt", "0 1 1\n1 0 x\n1 1 0 7 7\n? ? ?\n")
    page.get_by_role("button", name="Read it another way").click()
    page.get_by_test_id("stSelectbox").filter(has_text="Format").get_by_role("combobox").fill("adjacency list")
    with new_replay(page):
        page.get_by_role("option").first.click()
    assert names_shown(page) == set("01x7?")


def test_degenerate_files_get_a_sensible_answer(page):
    send_file(page, "empty.txt", "\n")
    expect(page.get_by_test_id("stAlert")).to_contain_text("empty")
    upload(page, "one.gml", 'graph [ node [ id 1 label "solo" ] ]')
    press(page, "End")
    expect(page.locator(".mdst-narration")).to_contain_text("Δ = 0: optimal")
    upload(page, "cycle.csv", "source,target,tree\na,b,1\nb,c,1\nc,a,1\n")
    expect(page.get_by_test_id("stAlert")).to_contain_text("closes a cycle")
    expect(page.locator(PLAYER)).to_have_attribute("data-degree", "2")


def test_the_tree_downloads_under_the_users_names(page, tmp_path):
    wheel = nx.relabel_nodes(nx.wheel_graph(5), dict(enumerate(["=1+1", "<b>x</b>", "$x$", "01", "1"])))
    upload(page, "w.csv", "source,target\n" + "".join(f"{a},{b}\n" for a, b in wheel.edges))
    press(page, "End")
    share(page)
    for label in ("CSV", "GraphML", "JSON"):
        with page.expect_download() as download:
            page.get_by_role("button", name=label, exact=True).click()
        download.value.save_as(file := tmp_path / download.value.suggested_filename)
        assert set(map(frozenset, read_file(file).graph.named_pairs())) == tree_shown(page), label
