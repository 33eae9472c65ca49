/** The formulas of Erlang and Little as plain functions, with no framework around them. */
@NullMarked
package io.sojourn.exact;

import org.jspecify.annotations.NullMarked;
