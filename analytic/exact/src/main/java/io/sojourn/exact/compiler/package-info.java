/**
 * Answers questions about queues and networks from their Markov chains. Not exported.
 *
 * <p>A {@code Method} finds an {@code Occupancy}: how time is spread over the states. {@code
 * Readings} takes each answer from that, with the error that the neglected states can cause.
 */
@NullMarked
package io.sojourn.exact.compiler;

import org.jspecify.annotations.NullMarked;
