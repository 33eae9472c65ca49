/**
 * Model files, data files and Kendall's notation. Start with {@link io.sojourn.formats.ModelFiles}.
 */
@NullMarked
package io.sojourn.formats;

import org.jspecify.annotations.NullMarked;
