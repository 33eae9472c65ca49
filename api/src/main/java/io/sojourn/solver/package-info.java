/** Solvers, and the dispatcher that puts each question to the best one that can answer it. */
@NullMarked
package io.sojourn.solver;

import org.jspecify.annotations.NullMarked;
