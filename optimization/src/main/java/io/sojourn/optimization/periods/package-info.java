/** What the kinds with numbered periods share. Not exported. */
@NullMarked
package io.sojourn.optimization.periods;

import org.jspecify.annotations.NullMarked;
