/** The rules behind {@link io.sojourn.network.RoutingRules}. Not exported. */
@NullMarked
package io.sojourn.routing.builtin;

import org.jspecify.annotations.NullMarked;
