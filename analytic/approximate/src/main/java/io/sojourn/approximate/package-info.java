/** Bounds and approximations for one station, as plain functions. */
@NullMarked
package io.sojourn.approximate;

import org.jspecify.annotations.NullMarked;
