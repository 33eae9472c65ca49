/**
 * The checks that all textbook functions make. Not exported. It is lent to {@code
 * io.sojourn.approximate}.
 */
@NullMarked
package io.sojourn.exact.arguments;

import org.jspecify.annotations.NullMarked;
