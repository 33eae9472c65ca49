package io.sojourn.experiment;

/**
 * What is left unknown when groups agree, so that their spread says nothing.
 *
 * @param unseen the most that the chance can be of something that was never seen
 * @param relative the most by which a value that all groups share can be off, over its size. In a
 *     long run that is one cycle of the model in each replication: a window can cut a cycle at its
 *     edge, and a rare cycle can differ
 */
record Doubt(double unseen, double relative) {}
