/**
 * The one engine for every queue whose size moves up and down by one at exponential rates. Not
 * exported.
 */
@NullMarked
package io.sojourn.exact.birthdeath;

import org.jspecify.annotations.NullMarked;
