/**
 * Puts the formulas of {@link io.sojourn.exact.markovian} to a queue that is one of their models.
 * Not exported.
 */
@NullMarked
package io.sojourn.exact.closedform;

import org.jspecify.annotations.NullMarked;
