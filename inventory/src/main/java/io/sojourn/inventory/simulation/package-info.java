/** Follows the stock through time: on random demand, or on a history. Not exported. */
@NullMarked
package io.sojourn.inventory.simulation;

import org.jspecify.annotations.NullMarked;
