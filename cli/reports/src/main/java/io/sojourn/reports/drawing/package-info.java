/** Lays out and draws charts and diagrams. Not exported. */
@NullMarked
package io.sojourn.reports.drawing;

import org.jspecify.annotations.NullMarked;
