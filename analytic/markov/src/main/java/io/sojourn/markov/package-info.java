/**
 * The model kind {@code chain}: a Markov chain by its matrix, or by rules over whole-number
 * variables.
 */
@NullMarked
package io.sojourn.markov;

import org.jspecify.annotations.NullMarked;
