/** From the law of a random quantity to any mean, variance, probability or quantile asked of it. */
@NullMarked
package io.sojourn.distributions.statistics;

import org.jspecify.annotations.NullMarked;
