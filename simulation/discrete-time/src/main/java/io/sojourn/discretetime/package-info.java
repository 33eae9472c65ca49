/** Runs recursions period by period, as a simulation or as a replay of data. Not exported. */
@NullMarked
package io.sojourn.discretetime;

import org.jspecify.annotations.NullMarked;
