/** Results as text, JSON, CSV and HTML. Start with {@link io.sojourn.reports.Reports}. */
@NullMarked
package io.sojourn.reports;

import org.jspecify.annotations.NullMarked;
