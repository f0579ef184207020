"""Trees of points and their clusters must be SciPy's: points.py BINARY."""

import itertools
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from check import ask
from scipy.cluster import hierarchy
from scipy.spatial import distance

EARTH_RADIUS_KM = 6371


def great_circle(points: Any) -> Any:
    """By the haversine formula, in SciPy's condensed order."""
    first, second = (np.radians(points[index]) for index in np.triu_indices(len(points), 1))
    rise, turn = np.sin((second - first) / 2).T ** 2
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(rise + np.cos(first[:, 0]) * np.cos(second[:, 0]) * turn))


def cases(folder: Path) -> Iterator[tuple[list[object], Any]]:
    """The words that name a file to the command, and the distances of its pairs."""
    chance, path = np.random.default_rng(1), folder / "points.txt"
    metrics = [("euclidean", "euclidean"), ("manhattan", "cityblock")]
    for dimensions, has_ties, (ours, theirs) in itertools.product([1, 2, 3, 5, 12], [False, True], metrics):
        points = (
            chance.integers(0, 12, (400, dimensions)) if has_ties else chance.normal(size=(400, dimensions))
        )
        np.savetxt(path, points)
        yield [path, "--format", "points", "--metric", ours], distance.pdist(points, theirs)

    places = chance.uniform([-90, -180], [90, 180], (400, 2))
    table = pd.DataFrame({"lon": places[:, 1], "lat": places[:, 0]})
    table.to_csv(path)
    yield [path, "--format", "points"], great_circle(places)
    table.to_excel(folder / "points.xlsx")
    yield [folder / "points.xlsx", "--format", "points"], great_circle(places)

    distances = distance.pdist(chance.normal(size=(40, 3)))
    names = [f"s{number}" for number in range(40)]
    pd.DataFrame(distance.squareform(distances), names, names).to_csv(path)
    yield [path], distances


def partition(labels: Any) -> set[frozenset[int]]:
    return {frozenset(np.flatnonzero(labels == label).tolist()) for label in set(labels)}


def compare(binary: str, words: list[object], distances: Any) -> int:
    """Gives how many cuts it compared."""
    theirs = hierarchy.linkage(distances, "single")
    heights = theirs[:, 2]
    assert np.isclose(ask(binary, "mst", *words)["total"], heights.sum(), rtol=1e-9), words

    answer = ask(binary, "clusters", *words, "--merges")
    ours = np.array(answer["merges"], float)
    assert hierarchy.is_valid_linkage(ours) and np.allclose(ours[:, 2], heights, rtol=1e-9), words
    if np.all(np.diff(heights) > 0):
        assert np.array_equal(ours[:, [0, 1, 3]], theirs[:, [0, 1, 3]]), words

    positions = {name: position for position, name in enumerate(answer["nodes"])}
    gaps = np.flatnonzero(np.diff(heights) > 1e-6)
    cuts = sorted({*gaps[:1], *gaps[-2:]})
    for merge in cuts:
        within = float(heights[merge] + heights[merge + 1]) / 2
        expected = partition(hierarchy.fcluster(theirs, within, "distance"))
        for cut in [("--count", len(expected)), ("--within", within)]:
            clusters = ask(binary, "clusters", *words, *cut)["clusters"]
            assert {frozenset(map(positions.get, names)) for names in clusters} == expected, (words, cut)
    return len(cuts)


def main(binary: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        cuts = [compare(binary, words, distances) for words, distances in cases(Path(folder))]
    assert sum(cuts) > len(cuts)
    print(f"{len(cuts)} sets gave SciPy's totals and merges, and {sum(cuts)} cuts gave its clusters.")


if __name__ == "__main__":
    main(sys.argv[1])
