/** Reads and solves the {@code variables} kind of model. Not exported. */
@NullMarked
package io.sojourn.distributions.variables.solvers;

import org.jspecify.annotations.NullMarked;
