/** Solvers that bound or approximate the mean wait of a G/G/c queue. Not exported. */
@NullMarked
package io.sojourn.approximate.moments;

import org.jspecify.annotations.NullMarked;
