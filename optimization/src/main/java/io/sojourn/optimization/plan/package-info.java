/** What to make in each period, for the most profit. */
@NullMarked
package io.sojourn.optimization.plan;

import org.jspecify.annotations.NullMarked;
