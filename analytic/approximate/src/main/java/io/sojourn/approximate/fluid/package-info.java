/** Queues as fluids, in which only changing rates cause a wait. Not exported. */
@NullMarked
package io.sojourn.approximate.fluid;

import org.jspecify.annotations.NullMarked;
