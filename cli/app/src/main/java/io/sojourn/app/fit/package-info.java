/** The commands {@code fit samples}, {@code fit log} and {@code fit demand}. Not exported. */
@NullMarked
package io.sojourn.app.fit;

import org.jspecify.annotations.NullMarked;
