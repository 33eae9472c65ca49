/**
 * A {@code Method} finds an {@code Occupancy}: how time is spread over the states. Those here are
 * for the long run and for a numbered customer. Not exported.
 */
@NullMarked
package io.sojourn.exact.compiler.methods;

import org.jspecify.annotations.NullMarked;
