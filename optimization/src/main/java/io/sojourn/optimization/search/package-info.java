/** Chooses the parameters of any model, for the best objective that meets the constraints. */
@NullMarked
package io.sojourn.optimization.search;

import org.jspecify.annotations.NullMarked;
