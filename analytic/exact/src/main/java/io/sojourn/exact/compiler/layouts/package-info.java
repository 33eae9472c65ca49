/**
 * Puts the rules of a queue or a network together, or declines a mix of features that has none. Not
 * exported.
 */
@NullMarked
package io.sojourn.exact.compiler.layouts;

import org.jspecify.annotations.NullMarked;
