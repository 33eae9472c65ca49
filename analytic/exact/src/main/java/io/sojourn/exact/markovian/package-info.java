/**
 * Textbook formulas for variations on M/M/1: batches, Erlang phases, priorities, retrials, setups,
 * breakdowns, and the course in time. Each is one function of a few rates, and needs no model.
 *
 * <p>A rate that is not positive is a {@link io.sojourn.error.ModelException}, and an overload an
 * {@link io.sojourn.error.UnstableException}.
 */
@NullMarked
package io.sojourn.exact.markovian;

import org.jspecify.annotations.NullMarked;
