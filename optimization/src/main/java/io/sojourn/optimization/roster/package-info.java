/** Reads and solves staffing models. Not exported. */
@NullMarked
package io.sojourn.optimization.roster;

import org.jspecify.annotations.NullMarked;
