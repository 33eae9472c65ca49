/** Solvers that rest on a limit: many servers, a long walk, or slow retrials. Not exported. */
@NullMarked
package io.sojourn.approximate.limits;

import org.jspecify.annotations.NullMarked;
