/** Results, comparisons, steps and figures as HTML. Not exported. It is lent to the command. */
@NullMarked
package io.sojourn.reports.html;

import org.jspecify.annotations.NullMarked;
