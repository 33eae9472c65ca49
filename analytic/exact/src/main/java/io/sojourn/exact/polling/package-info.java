/** Exact mean waits of polling systems. Not exported. */
@NullMarked
package io.sojourn.exact.polling;

import org.jspecify.annotations.NullMarked;
