/** Results, comparisons, steps and figures as HTML. */
@NullMarked
package io.sojourn.reports.html;

import org.jspecify.annotations.NullMarked;
