/** The command {@code sweep}. Not exported. */
@NullMarked
package io.sojourn.app.sweep;

import org.jspecify.annotations.NullMarked;
