/**
 * The rules of the chain. Not exported.
 *
 * <p>Start with {@code Mechanism}: it adds timed events and instant reactions, each of which
 * changes a {@code Move}. Those read like a simulation, but where a simulation draws at random,
 * {@code Transitions} follows every outcome of the {@code Dice} with its probability.
 *
 * <p>A {@code Layout} has a {@code Desk} for each station. A customer comes by {@code Arrivals},
 * passes the {@code Entrance}, goes through {@code Serving} and takes the {@code Exit}. Each step
 * leaves a {@code Tally}, from which rates are added up, and a {@code Watch} can tag one customer.
 */
@NullMarked
package io.sojourn.exact.compiler.rules;

import org.jspecify.annotations.NullMarked;
