/** Stations of a network that behave as queues of their own. Not exported. */
@NullMarked
package io.sojourn.exact.isolation;

import org.jspecify.annotations.NullMarked;
