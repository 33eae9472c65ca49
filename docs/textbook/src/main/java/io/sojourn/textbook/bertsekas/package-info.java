/** Bertsekas and Gallager, <i>Data Networks</i>, a class for each chapter. Not exported. */
@NullMarked
package io.sojourn.textbook.bertsekas;

import org.jspecify.annotations.NullMarked;
