/**
 * The solvers {@code simulation} and {@code replay}, and the replications that they run. Not
 * exported.
 */
@NullMarked
package io.sojourn.continuoustime.solver;

import org.jspecify.annotations.NullMarked;
