/** The solvers of the model kind {@code chain}. Not exported. */
@NullMarked
package io.sojourn.markov.solvers;

import org.jspecify.annotations.NullMarked;
