/**
 * Queues with one general time and all else exponential, seen at the ends of that time: M/G/1 with
 * limited room or a finite source, and G/M/c. Every sum has terms of one sign, so small
 * probabilities keep their digits. Not exported.
 */
@NullMarked
package io.sojourn.exact.embedded;

import org.jspecify.annotations.NullMarked;
