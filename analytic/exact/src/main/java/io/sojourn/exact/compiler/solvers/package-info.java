/** One provider for each name under which a compiled chain is solved. Not exported. */
@NullMarked
package io.sojourn.exact.compiler.solvers;

import org.jspecify.annotations.NullMarked;
