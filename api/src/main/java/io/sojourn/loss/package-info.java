/** Loss networks: calls hold units on several links at once, and one that does not fit is lost. */
@NullMarked
package io.sojourn.loss;

import org.jspecify.annotations.NullMarked;
