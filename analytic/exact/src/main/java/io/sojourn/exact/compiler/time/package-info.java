/**
 * The occupancy at an instant, over a horizon or under schedules. {@code Evolving} is the method.
 * Not exported.
 */
@NullMarked
package io.sojourn.exact.compiler.time;

import org.jspecify.annotations.NullMarked;
