/** Laplace transforms and generating functions: how to combine them, and how to invert them. */
@NullMarked
package io.sojourn.distributions.transform;

import org.jspecify.annotations.NullMarked;
