/** Approximations and bounds for networks of stations, and for loss networks. Not exported. */
@NullMarked
package io.sojourn.approximate.networks;

import org.jspecify.annotations.NullMarked;
