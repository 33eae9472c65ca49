/**
 * Arithmetic on independent random variables, as a model to ask and as Java objects. Van Foreest,
 * section 1.4.
 */
@NullMarked
package io.sojourn.distributions.variables;

import org.jspecify.annotations.NullMarked;
