/** The base of the analytic solvers. Not exported. It is lent to {@code io.sojourn.approximate}. */
@NullMarked
package io.sojourn.exact.declared;

import org.jspecify.annotations.NullMarked;
