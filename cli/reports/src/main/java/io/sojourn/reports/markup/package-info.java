/** Builds SVG and HTML in which a text can never become markup. Not exported. */
@NullMarked
package io.sojourn.reports.markup;

import org.jspecify.annotations.NullMarked;
