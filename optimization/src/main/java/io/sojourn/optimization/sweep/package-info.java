/** Solves a family of models at every point of a grid. */
@NullMarked
package io.sojourn.optimization.sweep;

import org.jspecify.annotations.NullMarked;
