/** The truncated product form of a loss network. Not exported. */
@NullMarked
package io.sojourn.exact.loss;

import org.jspecify.annotations.NullMarked;
