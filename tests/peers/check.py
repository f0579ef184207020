"""Graphs that other libraries write must give those libraries' own answers: check.py BINARY."""

import gzip
import json
import math
import random
import resource
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import openpyxl
import pandas as pd
import rustworkx as rx
import xlsxwriter

NAMES = ["Ash", "Bay", "Côte", "D&E", "007", "7", "Fen<1>", "O'Hare", "Gap", "港"]
NUMBERED = [f"n{index}" for index in range(len(NAMES))]
MEMORY_CAP = 1 << 30


@dataclass
class Form:
    """One way in which a library writes a graph."""

    file: str
    write: Callable[[Any, Path], object]
    # Whether the file holds lone nodes and says which way its edges go.
    is_whole: bool = False
    is_matrix: bool = False


def as_igraph(graph: Any) -> Any:
    """igraph's own forms take only ASCII, so the nodes are n0, n1 and so on."""
    names = list(graph)
    edges = [(names.index(u), names.index(v)) for u, v in graph.edges()]
    weights = [weight for _, _, weight in graph.edges(data="weight")]
    return igraph.Graph(
        len(names),
        edges,
        graph.is_directed(),
        vertex_attrs={"name": NUMBERED},
        edge_attrs={"weight": weights},
    )


def node_link(key: str) -> Callable[[Any, Path], object]:
    return lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph, edges=key)))


def frame(graph: Any) -> Any:
    return nx.to_pandas_edgelist(graph)


def rows(graph: Any) -> list[tuple[str, str, Any]]:
    return [("from", "to", "km"), *graph.edges(data="weight")]


def named_keys(graph: Any, path: Path) -> None:
    """The nodes have a weight too, so the one key id is declared twice."""
    copy = graph.copy()
    nx.set_node_attributes(copy, 99, "weight")
    nx.write_graphml(copy, path, named_key_ids=True)


def as_rustworkx(graph: Any) -> Any:
    other = rx.PyDiGraph() if graph.is_directed() else rx.PyGraph()
    numbers = dict(zip(graph, other.add_nodes_from([{"name": name} for name in graph]), strict=True))
    other.add_edges_from([(numbers[u], numbers[v], {"weight": float(w)}) for u, v, w in rows(graph)[1:]])
    return other


def rustworkx_json(graph: Any, path: Path) -> None:
    """It takes only text for the values of attributes."""
    rx.node_link_json(
        as_rustworkx(graph),
        str(path),
        node_attrs=dict,
        edge_attrs=lambda edge: {"weight": str(edge["weight"])},
    )


def typed_cells(graph: Any, path: Path) -> None:
    """By openpyxl. One weight is text with a decimal comma, and the others are numbers."""
    book, (header, (u, v, weight), *rest) = openpyxl.Workbook(), rows(graph)
    for row in [header, (u, v, f"{weight:.2f}".replace(".", ",")), *rest]:
        book.active.append(row)
    book.save(path)


def formulas(graph: Any, path: Path, *, is_computed: bool = True) -> None:
    """By XlsxWriter, which stores 0 for a formula unless it is given the value."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for number, (u, v, weight) in enumerate(rows(graph)):
            sheet.write_row(number, 0, (u, v, weight))
            if number and weight:
                sheet.write_formula(number, 2, f"={weight}*1", None, weight if is_computed else 0)


FORMS = [
    Form("networkx.graphml", nx.write_graphml, is_whole=True),
    Form("networkx.graphml.gz", nx.write_graphml, is_whole=True),
    Form("named.graphml", named_keys, is_whole=True),
    Form("rustworkx.json", rustworkx_json, is_whole=True),
    Form(
        "rustworkx.graphml",
        lambda graph, path: rx.write_graphml(as_rustworkx(graph), str(path)),
        is_whole=True,
    ),
    Form("edges.json", node_link("edges"), is_whole=True),
    Form("links.json", node_link("links"), is_whole=True),
    Form("default.edgelist", nx.write_edgelist),
    Form("weighted.edgelist", nx.write_weighted_edgelist),
    Form("igraph.graphml", lambda graph, path: as_igraph(graph).write_graphml(str(path)), is_whole=True),
    Form("igraph.ncol", lambda graph, path: as_igraph(graph).write_ncol(str(path))),
    Form("indexed.csv", lambda graph, path: frame(graph).to_csv(path)),
    Form("german.csv", lambda graph, path: frame(graph).to_csv(path, sep=";", decimal=",", index=False)),
    Form("indexed.xlsx", lambda graph, path: frame(graph).to_excel(path)),
    Form("plain.xlsx", lambda graph, path: frame(graph).to_excel(path, index=False, startrow=2, startcol=1)),
    Form("merged.xlsx", lambda graph, path: frame(graph).set_index(["source", "target"]).to_excel(path)),
    Form("openpyxl.xlsx", typed_cells),
    Form("xlsxwriter.xlsx", formulas),
    Form("matrix.csv", lambda graph, path: matrix(graph).to_csv(path), is_matrix=True),
    Form("matrix.xlsx", lambda graph, path: matrix(graph).to_excel(path), is_matrix=True),
]


def matrix(graph: Any) -> Any:
    table: pd.DataFrame = nx.to_pandas_adjacency(graph, nonedge=math.nan)
    return table


def graphs() -> Iterator[Any]:
    """Of each kind, with zero weights, loops and a lone node."""
    for seed, kind in enumerate([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph] * 2):
        chance, graph = random.Random(seed), kind()
        graph.add_nodes_from(NAMES)
        for start in NAMES[:-1] * 2:
            weight = chance.randrange(9) if seed < 4 else chance.randrange(900) / 100
            graph.add_edge(start, chance.choice(NAMES[:-1]), weight=weight)
        yield graph


def expected(graph: Any, form: Form) -> tuple[float, dict[str, float]]:
    """The writer's own total, and its distances from the first node under the names that the file has."""
    if not form.file.startswith("igraph"):
        total = nx.minimum_spanning_tree(nx.MultiGraph(list(graph.edges(data=True)))).size("weight")
        reached = nx.single_source_dijkstra_path_length(graph, NAMES[0])
        if form.file.startswith("rustworkx"):
            prefix = "n" if form.file.endswith("graphml") else ""
            return total, {f"{prefix}{NAMES.index(name)}": distance for name, distance in reached.items()}
        return total, reached
    other = as_igraph(graph)
    distances = zip(NUMBERED, other.distances(0, weights="weight", mode="out")[0], strict=True)
    total = sum(other.spanning_tree(weights="weight").es["weight"])
    return total, {name: distance for name, distance in distances if distance < math.inf}


def ask(binary: str, *words: object) -> Any:
    run = subprocess.run([binary, *map(str, words), "--json", "-q"], capture_output=True, check=False)
    assert run.returncode == 0, (words, run.stderr.decode())
    return json.loads(run.stdout)


def compare(binary: str, graph: Any, form: Form, path: Path) -> None:
    form.write(graph, path)
    total, distances = expected(graph, form)
    forest = ask(binary, "mst", path)
    assert math.isclose(forest["total"], total), (path, forest, total)
    assert forest["nodes"] == len(NAMES) - (not form.is_whole and not form.is_matrix), (path, forest)
    assert form.is_matrix or not forest["warnings"], (path, forest["warnings"])

    flags = [] if graph.is_directed() or form.is_whole else ["--undirected"]
    source = "n0" if form.file.startswith("igraph") else NAMES[0]
    reached = {
        row["node"]: row["distance"]
        for row in ask(binary, "paths", path, "--from", source, *flags)["reached"]
    }
    assert reached.keys() == distances.keys(), (path, reached, distances)
    assert all(math.isclose(reached[node], distances[node]) for node in reached), (path, reached, distances)


def check_uncomputed(binary: str, folder: Path) -> None:
    """A formula that no program has worked out is never a weight in silence."""
    graph, path = next(graphs()), folder / "uncomputed.xlsx"
    formulas(graph, path, is_computed=False)
    assert "formula" in ask(binary, "mst", path)["warnings"][0]
    frame(graph).assign(weight="=1+1").to_excel(path, engine="openpyxl")
    run = subprocess.run([binary, "mst", path], capture_output=True, check=False)
    assert run.returncode == 2 and b"formula" in run.stderr, run


def bombs(folder: Path) -> Iterator[Path]:
    """Small files that unpack to more than the cap on memory."""
    megabyte = b" " * (1 << 20)
    for name, head in [("bomb.graphml.gz", b"<graphml><graph>"), ("bomb.json.gz", b'{"links": [')]:
        (folder / name).write_bytes(gzip.compress(head) + gzip.compress(megabyte) * 2000)
        yield folder / name
    formulas(next(graphs()), folder / "small.xlsx")
    for swollen in ["xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"]:
        with (
            zipfile.ZipFile(folder / "small.xlsx") as small,
            zipfile.ZipFile(folder / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        ):
            for name in small.namelist():
                with archive.open(name, "w") as part:
                    part.writelines([megabyte] * 1100 * (name == swollen) + [small.read(name)])
        yield folder / "bomb.xlsx"


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def main(binary: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # A matrix has no room for parallel edges.
        cases = [(g, form) for g in graphs() for form in FORMS if not (form.is_matrix and g.is_multigraph())]
        for graph, form in cases:
            compare(binary, graph, form, Path(folder, form.file))
        check_uncomputed(binary, Path(folder))
        for bomb in bombs(Path(folder)):
            run = subprocess.run(
                [binary, "mst", bomb], capture_output=True, preexec_fn=cap_memory, check=False
            )
            assert run.returncode == 2 and b"past the limit" in run.stderr, run
    print(f"{len(cases)} files gave their writers' answers, and those past the limits were refused.")


if __name__ == "__main__":
    main(sys.argv[1])
