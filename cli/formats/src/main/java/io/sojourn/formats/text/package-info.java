/** Bytes as text, in whatever character set a file was saved. */
@NullMarked
package io.sojourn.formats.text;

import org.jspecify.annotations.NullMarked;
