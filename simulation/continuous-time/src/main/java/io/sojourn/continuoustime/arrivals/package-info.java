/** Customers who come from outside. Not exported. */
@NullMarked
package io.sojourn.continuoustime.arrivals;

import org.jspecify.annotations.NullMarked;
