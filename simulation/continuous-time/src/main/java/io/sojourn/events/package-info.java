/** The event list and clock, on which every simulated queue runs, and a model of your own can. */
@NullMarked
package io.sojourn.events;

import org.jspecify.annotations.NullMarked;
