/** First-come queues without an event list. Not exported. */
@NullMarked
package io.sojourn.continuoustime.recursion;

import org.jspecify.annotations.NullMarked;
