/** The small language in which numbers, rates, conditions and questions are written. */
@NullMarked
package io.sojourn.expression;

import org.jspecify.annotations.NullMarked;
