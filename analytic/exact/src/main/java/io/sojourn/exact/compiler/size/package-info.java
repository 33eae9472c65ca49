/**
 * Keeps a chain within bounds: an estimate of its states, the cut of an endless one, and a cap on
 * the work. Not exported.
 */
@NullMarked
package io.sojourn.exact.compiler.size;

import org.jspecify.annotations.NullMarked;
