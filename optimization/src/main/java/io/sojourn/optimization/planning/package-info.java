/** Reads and solves production plans. Not exported. */
@NullMarked
package io.sojourn.optimization.planning;

import org.jspecify.annotations.NullMarked;
