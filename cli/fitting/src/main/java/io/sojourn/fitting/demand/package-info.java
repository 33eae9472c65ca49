/**
 * From histories of demand to a law, and a policy, for each item. Not exported. It is lent to the
 * command.
 */
@NullMarked
package io.sojourn.fitting.demand;

import org.jspecify.annotations.NullMarked;
