/**
 * Random model files of every kind, and the checks that they are put through. Not exported.
 *
 * <p>Every time in a file is a multiple of its parameter {@code u}, and everything asked is a pure
 * number. So no answer may depend on {@code u}, which runs from 1e-9 to 1e9.
 */
@NullMarked
package io.sojourn.benchmarks.random;

import org.jspecify.annotations.NullMarked;
