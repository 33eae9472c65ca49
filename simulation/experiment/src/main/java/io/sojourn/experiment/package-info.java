/**
 * Turns a {@link io.sojourn.experiment.Simulation} of any kind of model into estimates with
 * intervals: random streams, tallies, replications, warm-up and the stopping rule.
 */
@NullMarked
package io.sojourn.experiment;

import org.jspecify.annotations.NullMarked;
