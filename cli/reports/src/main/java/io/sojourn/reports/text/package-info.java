/** Results for people, as plain text: tables, comparisons and worked solutions. */
@NullMarked
package io.sojourn.reports.text;

import org.jspecify.annotations.NullMarked;
