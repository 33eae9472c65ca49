/** Results for programs and spreadsheets: JSON and CSV, with every digit. */
@NullMarked
package io.sojourn.reports.data;

import org.jspecify.annotations.NullMarked;
