"""Times quitefastmst on one thread: peer.py FILE DIMENSIONS, of little-endian doubles. It prints the seconds and the total."""

import os
import sys
import time

os.environ["OMP_NUM_THREADS"] = "1"

import numpy
import quitefastmst

points = numpy.fromfile(sys.argv[1], "<f8").reshape(-1, int(sys.argv[2]))
quitefastmst.mst_euclid(points[:1000])
start = time.perf_counter()
distances = quitefastmst.mst_euclid(points)[0]
print(time.perf_counter() - start, distances.sum())
