/**
 * The model kind {@code recursion}: a system that is worked out period by period, from a state,
 * some draws and some steps.
 */
@NullMarked
package io.sojourn.recursion;

import org.jspecify.annotations.NullMarked;
