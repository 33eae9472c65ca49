/**
 * Compiles a queue or a small network with phase-type times to a Markov chain, and answers from
 * that chain. Not exported.
 *
 * <p>The packages below, in the order in which to read them:
 *
 * <ol>
 *   <li>{@code state}: who is where, in which phase.
 *   <li>{@code rules}: arrivals and services, and how an event leads to the next states.
 *   <li>{@code features}: one small class for what each further feature adds to the rules.
 *   <li>{@code layouts}: from a model to its rules.
 *   <li>{@code size}: how large the chain will be, and where to cut it off.
 *   <li>{@code passage}: the time that the chain takes to reach some states.
 *   <li>{@code methods} and {@code time}: how time is spread over the states.
 *   <li>{@code readings}: from there to the answers, each with its error.
 * </ol>
 *
 * <p>A {@code Turn} in this package runs these steps for one solver.
 */
@NullMarked
package io.sojourn.exact.compiler;

import org.jspecify.annotations.NullMarked;
