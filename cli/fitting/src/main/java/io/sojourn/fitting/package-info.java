/** Makes a queue model of a log of customers. Start with {@link io.sojourn.fitting.LogFit}. */
@NullMarked
package io.sojourn.fitting;

import org.jspecify.annotations.NullMarked;
