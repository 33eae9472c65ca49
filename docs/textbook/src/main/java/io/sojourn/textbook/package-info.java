/** Short programs that work a textbook's chapters with the library. Not exported. */
@NullMarked
package io.sojourn.textbook;

import org.jspecify.annotations.NullMarked;
