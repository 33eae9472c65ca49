/**
 * One streaming reader for CSV, TSV and xlsx tables, as people really save them. Not exported. It
 * is lent to the fitting library and the command.
 */
@NullMarked
package io.sojourn.formats.table;

import org.jspecify.annotations.NullMarked;
