/**
 * Laplace transforms and generating functions: how to combine them, and how to invert them.
 *
 * <p>Not exported. It is lent to the exact methods for queues.
 */
@NullMarked
package io.sojourn.distributions.transform;

import org.jspecify.annotations.NullMarked;
