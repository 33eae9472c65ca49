/** Constraints and targets, with how far a model is from meeting them. Not exported. */
@NullMarked
package io.sojourn.optimization.condition;

import org.jspecify.annotations.NullMarked;
