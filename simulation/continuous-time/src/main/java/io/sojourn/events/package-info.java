/**
 * The event list and clock, on which every simulated queue runs, and a model of your own can; and
 * the ledger in which the events at one server are worked out as by hand.
 */
@NullMarked
package io.sojourn.events;

import org.jspecify.annotations.NullMarked;
