/** The command {@code import}. Not exported. */
@NullMarked
package io.sojourn.app.jmt;

import org.jspecify.annotations.NullMarked;
