/**
 * Model files in YAML or JSON, and Kendall's notation. Start with {@link
 * io.sojourn.formats.ModelFiles}.
 */
@NullMarked
package io.sojourn.formats;

import org.jspecify.annotations.NullMarked;
