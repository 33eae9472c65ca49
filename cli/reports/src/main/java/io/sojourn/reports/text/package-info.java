/**
 * Results for people, as plain text: tables, comparisons and worked solutions. Not exported. It is
 * lent to the command.
 */
@NullMarked
package io.sojourn.reports.text;

import org.jspecify.annotations.NullMarked;
