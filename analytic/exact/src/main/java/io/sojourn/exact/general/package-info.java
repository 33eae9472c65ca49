/**
 * Textbook formulas for one server with Poisson arrivals and any service law, each usable without a
 * model.
 */
@NullMarked
package io.sojourn.exact.general;

import org.jspecify.annotations.NullMarked;
