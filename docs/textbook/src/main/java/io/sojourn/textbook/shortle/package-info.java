/**
 * Shortle, Thompson, Gross and Harris, <i>Fundamentals of Queueing Theory</i>, a class for each
 * chapter. Not exported.
 */
@NullMarked
package io.sojourn.textbook.shortle;

import org.jspecify.annotations.NullMarked;
