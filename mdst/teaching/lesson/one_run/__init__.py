"""Part two, first half: why one run of AugSeqDegRed is right, and fast."""

from mdst.teaching.lesson.chapter import Entry
from mdst.teaching.lesson.one_run import blocking, cost, falling_apart, merging, preferred_paths, returned, rising

ENTRIES = {
    "modification": Entry("Why the swaps fit together", falling_apart.write),
    "blocking": Entry("The blocking property", blocking.write),
    "aug-dfs": Entry("What the search returns", returned.write),
    "h-rises": Entry("Why h must rise", rising.write),
    "run-cost": Entry("The cost of a run", cost.write),
    "union-find": Entry("Sets that only merge", merging.write),
    "link-cut": Entry("Paths without walking", preferred_paths.write),
}
