/**
 * Checks that a plugin keeps its contract. Each throws an {@link AssertionError} that says what is
 * wrong, so any test framework can run it, and so can a {@code main}. All are seeded.
 */
@NullMarked
package io.sojourn.testkit;

import org.jspecify.annotations.NullMarked;
