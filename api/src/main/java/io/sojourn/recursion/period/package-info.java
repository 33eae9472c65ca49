/**
 * A recursion's period as a list of values, made ready for its solvers. Not exported. The exact
 * method and the simulator share it.
 */
@NullMarked
package io.sojourn.recursion.period;

import org.jspecify.annotations.NullMarked;
