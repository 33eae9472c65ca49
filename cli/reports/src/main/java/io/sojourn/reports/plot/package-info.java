/** Finds the figures of a model, and writes any figure as SVG. */
@NullMarked
package io.sojourn.reports.plot;

import org.jspecify.annotations.NullMarked;
