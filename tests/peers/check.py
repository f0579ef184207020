"""Graphs that NetworkX, igraph and pandas write must give those libraries' own answers: check.py BINARY."""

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
import pandas as pd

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


FORMS = [
    Form("networkx.graphml", nx.write_graphml, is_whole=True),
    Form("networkx.graphml.gz", nx.write_graphml, is_whole=True),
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
        return total, nx.single_source_dijkstra_path_length(graph, NAMES[0])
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


def bombs(folder: Path) -> Iterator[Path]:
    """Small files that unpack to more than the cap on memory."""
    megabyte = b" " * (1 << 20)
    for name, head in [("bomb.graphml.gz", b"<graphml><graph>"), ("bomb.json.gz", b'{"links": [')]:
        (folder / name).write_bytes(gzip.compress(head) + gzip.compress(megabyte) * 2000)
        yield folder / name
    frame(next(graphs())).to_excel(folder / "bomb.xlsx")
    with (
        zipfile.ZipFile(folder / "bomb.xlsx", "a", zipfile.ZIP_DEFLATED) as archive,
        archive.open("xl/sharedStrings2.xml", "w") as part,
    ):
        part.writelines([megabyte] * 1100)
    yield folder / "bomb.xlsx"


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def main(binary: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # A matrix has no room for parallel edges.
        cases = [(g, form) for g in graphs() for form in FORMS if not (form.is_matrix and g.is_multigraph())]
        for graph, form in cases:
            compare(binary, graph, form, Path(folder, form.file))
        for bomb in bombs(Path(folder)):
            run = subprocess.run(
                [binary, "mst", bomb], capture_output=True, preexec_fn=cap_memory, check=False
            )
            assert run.returncode == 2 and b"past the limit" in run.stderr, run
    print(f"{len(cases)} files gave their writers' answers, and those past the limits were refused.")


if __name__ == "__main__":
    main(sys.argv[1])
