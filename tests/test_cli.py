import json
import re
import socket
import tomllib
from pathlib import Path

import networkx as nx
import pytest

import mdst
from mdst.cli import main
from tests.shared_graphs import FOLDER, needs_shared_graphs
from tests.solver.graphs import needs_weights, no_witness

CHAIN = str(Path(__file__).parent / "cases" / "chain-3.csv")


def solved(capsys, *arguments):
    assert main(["solve", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_json_has_the_documented_keys_and_values(capsys):
    result = solved(capsys, CHAIN, "--k", 4)
    assert nx.is_tree(nx.Graph(map(tuple, result.pop("tree"))))
    assert result == {
        "vertices": 12,
        "edges": 14,
        "components": 1,
        "start_degree": 4,
        "degree": 3,
        "lower_bound": 3,
        "optimal": True,
        "witness": ["w0"],
        "weights": {},
        "sequence_lengths": {"3": 1},
        "doubts": [],
    }


def test_what_was_understood_comes_first_and_the_flags_change_it(capsys, tmp_path):
    file = tmp_path / "ratings.csv"
    file.write_text("user_id,item_id,weight\n1,1,1\n1,2,0\n2,1,1\n2,2,1\n3,1,0\n3,2,1\n")
    for flags, example, size, doubted in [
        ([], "1 – 2", "3 vertices, 3 edges", True),
        (["--one-mode", "--keep-zeros"], "1 – 2", "3 vertices, 3 edges", False),
        (["--two-mode", "--drop-zeros"], "user 1 – item 1", "5 vertices, 4 edges", False),
    ]:
        assert main(["solve", str(file), *flags]) == 0
        first, second, *_ = capsys.readouterr().err.splitlines()
        assert first == f"note: Each row links “user_id” and “item_id”, such as {example}: {size}."
        assert second.startswith("warning:") == doubted
    assert main(["solve", str(file), "--two-mode", "--one-mode"]) == 2
    with pytest.warns(mdst.ReadWarning, match="two_mode=True"):
        mdst.read_graph(file)
    assert mdst.read_graph(file, two_mode=True, keep_zeros=False).size() == 4


def test_a_doubt_is_a_warning_with_the_flags_that_settle_it(capsys, tmp_path):
    file = tmp_path / "square.txt"
    file.write_text("1 1 0 0\n0 1 1 0\n0 0 1 1\n1 0 0 1\n")
    assert main(["solve", str(file), "--json"]) == 0
    printed = capsys.readouterr()
    (doubt,) = json.loads(printed.out)["doubts"]
    assert f"warning: {doubt}" in printed.err
    settled = [solved(capsys, file, *flags.split()) for flags in re.findall(r"pass (--[^.]+)\.", doubt)]
    assert [(result["vertices"], result["doubts"]) for result in settled] == [(8, []), (4, [])]


def test_text_gives_the_proof(capsys):
    assert main(["solve", CHAIN]) == 0
    text = capsys.readouterr().out
    assert "4 → 3, optimal" in text
    assert "3 + 1 − 1 = 3 edges" in text


def test_a_disconnected_graph_gets_a_forest_or_its_largest_component(capsys, tmp_path):
    file = tmp_path / "two.txt"
    file.write_text("a b\nb c\nc a\nx y\n")
    assert main(["solve", str(file)]) == 0
    assert "disconnected" in capsys.readouterr().err
    assert len(solved(capsys, file)["tree"]) == 3
    result = solved(capsys, file, "--largest-component")
    assert (result["vertices"], result["components"], len(result["tree"])) == (5, 2, 2)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "COMMAND"),
        (["solve", "missing.csv"], "missing.csv"),
        (["solve", CHAIN, "--k", "2"], "k must"),
        (["solve", CHAIN, "--k", "x"], "--k"),
        (["solve", CHAIN, "--epsilon", "nan"], "epsilon must"),
        (["solve", CHAIN, "--seed", "-1"], "seed must"),
        (["solve", CHAIN, "--method", "magic"], "magic"),
        (["solve", CHAIN, "--format", "magic"], "magic"),
        (["app", "--port", "70000"], "--port"),
    ],
)
def test_bad_input_gets_one_message(capsys, arguments, cause):
    assert main(arguments) == 2
    output = capsys.readouterr()
    assert output.out == ""
    assert cause in output.err
    assert output.err.count("\n") == 1


def test_a_busy_port_gets_one_message(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["app", "--port", str(taken.getsockname()[1])]) == 2
    assert "Cannot listen on 127.0.0.1" in capsys.readouterr().err


@needs_shared_graphs
@pytest.mark.parametrize(
    ("name", "start", "end"), [("karate_club.gml", 17, 4), ("power.gml", 19, 10), ("as20000102.txt", 1458, 278)]
)
def test_public_graphs_fall_to_a_proved_optimum(capsys, name, start, end):
    result = solved(capsys, FOLDER / name)
    assert (result["start_degree"], result["degree"], result["optimal"]) == (start, end, True)
    library = mdst.solve(mdst.read_graph(FOLDER / name))
    assert set(map(frozenset, library.tree.edges)) == set(map(frozenset, result["tree"]))


@pytest.mark.parametrize("kind", ["csv", "graphml", "json"])
def test_the_written_tree_reads_back_the_same(capsys, tmp_path, kind):
    file, output = tmp_path / "in.csv", tmp_path / f"tree.{kind}"
    file.write_text("source,target\n=1+1,<b>x</b>\n<b>x</b>,$x$\n$x$,=1+1\nalone,\n")
    result = solved(capsys, file, "--output", output)
    tree = mdst.read_graph(output)
    assert set(tree) == {"=1+1", "<b>x</b>", "$x$", "alone"}
    assert set(map(frozenset, tree.edges)) == set(map(frozenset, result["tree"]))


def test_the_input_is_never_overwritten(capsys, tmp_path):
    file = tmp_path / "in.csv"
    file.write_text("a,b\nb,c\nc,a\n")
    assert main(["solve", str(file), "--output", str(file)]) == 2
    assert file.read_text() == "a,b\nb,c\nc,a\n"


def test_columns_and_header_can_be_chosen(capsys, tmp_path):
    file = tmp_path / "in.csv"
    file.write_text("year,boss,minion\n2001,ann,bob\n2002,bob,cy\n")
    assert solved(capsys, file, "--header", "--columns", "boss", "minion")["tree"] == [["ann", "bob"], ["bob", "cy"]]
    assert solved(capsys, file, "--no-header", "--columns", 2, 3)["edges"] == 3


def test_names_cannot_steer_the_terminal(capsys, tmp_path):
    file = tmp_path / "in.json"
    file.write_text(json.dumps({"links": [{"source": "\x1b[2Jhub", "target": leaf} for leaf in "abcd"]}))
    assert main(["solve", str(file)]) == 0
    assert "\x1b" not in "".join(capsys.readouterr())


@pytest.mark.parametrize(
    ("build", "flags", "advice"),
    [
        (no_witness, [], "Degree 2 is not ruled out. To look for such a tree or a proof, use --method exact."),
        (no_witness, ["--k", "3", "--json"], "use --method exact in place of --k."),
        (no_witness, ["--method", "exact", "--time-limit", "0"], "--method exact may settle it: see --time-limit."),
        (no_witness, ["--method", "exact"], None),
        (nx.karate_club_graph, [], None),
    ],
)
def test_a_result_1_from_its_bound_names_the_exact_method(tmp_path, capsys, build, flags, advice):
    nx.write_edgelist(build(), tmp_path / "graph.txt", data=False)
    main(["solve", str(tmp_path / "graph.txt"), *flags])
    notes = capsys.readouterr().err
    assert advice in notes if advice else "--method exact" not in notes


def test_the_version_is_the_packages(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    declared = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))
    assert capsys.readouterr().out == f"mdst {declared['project']['version']}\n"


@pytest.mark.parametrize(("build", "words"), [(no_witness, "Dead ends: 3 behind 0;"), (needs_weights, "Weights:   ")])
def test_a_proof_of_the_exact_method_is_named_as_what_it_is(tmp_path, capsys, build, words):
    nx.write_gml(build(), file := tmp_path / "graph.gml")
    assert main(["solve", str(file), "--method", "exact"]) == 0
    said = "".join(capsys.readouterr())
    assert words in said and "HiGHS" not in said and "solver" not in said
    main(["solve", str(file), "--method", "exact", "--json"])
    weights = {str(vertex): weight for vertex, weight in mdst.solve(build(), "exact").weights.items()}
    assert json.loads(capsys.readouterr().out)["weights"] == weights
