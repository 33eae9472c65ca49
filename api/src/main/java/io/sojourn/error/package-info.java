/** How a mistake in a model is reported: its place, the value and a remedy. */
@NullMarked
package io.sojourn.error;

import org.jspecify.annotations.NullMarked;
