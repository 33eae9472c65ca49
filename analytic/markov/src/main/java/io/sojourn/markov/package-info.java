/**
 * Markov chains over states that are vectors of whole numbers.
 *
 * <p>{@link io.sojourn.markov.Rules} say where each state leads. {@link io.sojourn.markov.Chain}
 * finds the states that can be reached, and {@link io.sojourn.markov.Stationary}, {@link
 * io.sojourn.markov.Uniformization} and {@link io.sojourn.markov.AbsorptionTime} solve it. Chains
 * without end go to {@link io.sojourn.markov.QuasiBirthDeath} or {@link
 * io.sojourn.markov.Truncation}. A method that cannot keep its error under control within its
 * {@link io.sojourn.markov.Budget} throws a {@link io.sojourn.solver.DeclinedException}.
 */
@NullMarked
package io.sojourn.markov;

import org.jspecify.annotations.NullMarked;
