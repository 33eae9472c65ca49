/** Random variables and arrival processes, as models hold them and solvers read them. */
@NullMarked
package io.sojourn.random;

import org.jspecify.annotations.NullMarked;
