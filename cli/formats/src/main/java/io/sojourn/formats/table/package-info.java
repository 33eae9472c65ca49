/** One streaming reader for CSV, TSV and xlsx tables, as people really save them. */
@NullMarked
package io.sojourn.formats.table;

import org.jspecify.annotations.NullMarked;
