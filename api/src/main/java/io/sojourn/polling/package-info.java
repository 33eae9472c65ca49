/** Polling systems: one server visits several queues in turn. */
@NullMarked
package io.sojourn.polling;

import org.jspecify.annotations.NullMarked;
