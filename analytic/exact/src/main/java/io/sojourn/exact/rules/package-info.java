/**
 * Turns a queue or a network into the rules of a Markov chain. Not exported.
 *
 * <p>A {@link io.sojourn.exact.rules.State} says who is where, in which phase. Each feature is a
 * {@code Mechanism} that adds timed events and instant reactions. Those read like a simulation, but
 * where a simulation draws at random, {@link io.sojourn.exact.rules.Transitions} follows every
 * outcome with its probability.
 */
@NullMarked
package io.sojourn.exact.rules;

import org.jspecify.annotations.NullMarked;
