/**
 * Bounds and approximations for one station, as plain functions. They keep to the rules of {@link
 * io.sojourn.exact}.
 */
@NullMarked
package io.sojourn.approximate;

import org.jspecify.annotations.NullMarked;
