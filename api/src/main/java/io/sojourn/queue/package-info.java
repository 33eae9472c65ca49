/** One station: who arrives, how they are served, and what can be asked about it. */
@NullMarked
package io.sojourn.queue;

import org.jspecify.annotations.NullMarked;
