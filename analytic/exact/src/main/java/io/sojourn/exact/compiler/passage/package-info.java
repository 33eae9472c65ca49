/** The time from some states to some others, as a chain that is absorbed. Not exported. */
@NullMarked
package io.sojourn.exact.compiler.passage;

import org.jspecify.annotations.NullMarked;
