/** The front door: {@link io.sojourn.Sojourn} solves any model with the installed solvers. */
@NullMarked
package io.sojourn;

import org.jspecify.annotations.NullMarked;
