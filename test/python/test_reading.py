# SPDX-License-Identifier: BSL-1.0

import bz2
import csv
import gzip
import io
import lzma

import networkx as nx
import pytest

import mintri
from support import ROOT, corpus, edge_set

PETERSEN = ROOT / "example/data/petersen.gr"


@pytest.mark.parametrize(
    "write", [nx.write_graphml, nx.write_gml, nx.write_gexf, nx.write_pajek, nx.write_edgelist]
)
def test_what_networkx_writes(write, tmp_path):
    g = nx.relabel_nodes(nx.petersen_graph(), lambda v: f"0{v}")
    write(g, tmp_path / "graph")
    assert edge_set(mintri.read_graph(tmp_path / "graph").edges) == edge_set(g.edges)


@pytest.mark.parametrize("packer", [gzip, bz2, lzma])
def test_packed_files(packer, tmp_path):
    packed = packer.compress(PETERSEN.read_bytes())
    (tmp_path / "whole").write_bytes(packed)
    assert nx.is_isomorphic(mintri.read_graph(str(tmp_path / "whole")), nx.petersen_graph())
    (tmp_path / "cut").write_bytes(packed[:-9])
    with pytest.raises(ValueError, match="cut: the compressed data is damaged"):
        mintri.read_graph(tmp_path / "cut")


def test_a_model_has_its_cardinalities():
    with pytest.warns(UserWarning, match="no tables"):
        g = mintri.read_graph(io.StringIO("MARKOV\n3\n2 3 4\n2\n2 0 1\n2 1 2\n"))
    assert [states for _, states in g.nodes(data="cardinality")] == [2, 3, 4]
    assert mintri.best(g, "table_size")[0].cost == 18
    nx.write_graphml(g, io.BytesIO())


def test_a_hypergraph_keeps_its_hyperedges():
    text = b"r(a,b,c,d),\ns(d,e).\n"
    assert mintri.best(mintri.read_graph(io.BytesIO(text)), "hypertree")[0].cost == 1
    plain = mintri.read_graph(io.BytesIO(text), hyperedges=False)
    assert mintri.best(plain, "hypertree")[0].cost == 2


def test_options():
    table = "id;from;to\n1;a;c\n2;b;c\n"
    options = {"columns": ("from", 3), "delimiter": ";", "header": True, "moralise": True}
    g = mintri.read_graph(io.StringIO(table), "edges", **options)
    assert edge_set(g.edges) == edge_set(["ab", "bc", "ac"])


def test_errors_name_their_cause(tmp_path):
    with pytest.raises(FileNotFoundError):
        mintri.read_graph(tmp_path / "none.gr")
    (tmp_path / "bad.gr").write_text("p tw 2 1\n1 7\n")
    with pytest.raises(ValueError, match=r"bad\.gr:2: "):
        mintri.read_graph(tmp_path / "bad.gr")
    with pytest.raises(ValueError, match="unknown format 'word'"):
        mintri.read_graph(PETERSEN, "word")
    with pytest.raises(TypeError, match="path must be"):
        mintri.read_graph(3)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_files_of_the_corpus():
    folder = corpus("formats")
    with open(folder / "expected.tsv") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert rows
    for row in rows:
        g = mintri.read_graph(folder / row["file"])
        assert (len(g), g.number_of_edges()) == (int(row["vertices"]), int(row["edges"]))
