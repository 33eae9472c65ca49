/**
 * Servers through the day: how many in each interval, on which shifts, and whether the plan holds.
 */
@NullMarked
package io.sojourn.optimization.staffing;

import org.jspecify.annotations.NullMarked;
