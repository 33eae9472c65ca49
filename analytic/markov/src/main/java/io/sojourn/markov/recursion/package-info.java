/** Recursions with discrete draws, solved exactly as chains. Not exported. */
@NullMarked
package io.sojourn.markov.recursion;

import org.jspecify.annotations.NullMarked;
