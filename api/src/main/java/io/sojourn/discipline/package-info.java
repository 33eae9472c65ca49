/** The order in which a station serves, as a plugin. */
@NullMarked
package io.sojourn.discipline;

import org.jspecify.annotations.NullMarked;
