/**
 * Results for programs and spreadsheets: JSON and CSV, with every digit. Not exported. It is lent
 * to the command.
 */
@NullMarked
package io.sojourn.reports.data;

import org.jspecify.annotations.NullMarked;
