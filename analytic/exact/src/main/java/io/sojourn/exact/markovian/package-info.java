/**
 * Textbook formulas for variations on M/M/1: batches, Erlang phases, priorities, retrials, setups,
 * breakdowns, and the course in time. Each is one function of a few rates, and keeps to the rules
 * of {@link io.sojourn.exact}.
 */
@NullMarked
package io.sojourn.exact.markovian;

import org.jspecify.annotations.NullMarked;
