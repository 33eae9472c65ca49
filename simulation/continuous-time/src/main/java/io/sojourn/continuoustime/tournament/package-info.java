/** The priority queue under the event list and the workload recursion. Not exported. */
@NullMarked
package io.sojourn.continuoustime.tournament;

import org.jspecify.annotations.NullMarked;
