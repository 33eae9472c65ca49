/** How searches and sweeps solve each of their points. Not exported. */
@NullMarked
package io.sojourn.optimization.point;

import org.jspecify.annotations.NullMarked;
