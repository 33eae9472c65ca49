/**
 * {@code Readings} takes each answer from an occupancy, with the error that the neglected states
 * can cause. Not exported.
 */
@NullMarked
package io.sojourn.exact.compiler.readings;

import org.jspecify.annotations.NullMarked;
