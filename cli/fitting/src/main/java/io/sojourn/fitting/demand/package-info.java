/** From histories of demand to a law, and a policy, for each item. */
@NullMarked
package io.sojourn.fitting.demand;

import org.jspecify.annotations.NullMarked;
